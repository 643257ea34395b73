import { DRIFT_THRESHOLDS } from '@clinic-blueprint/solver';
import { AnalysisType } from '../../analyses/graphql/analysis.ts';
import { BlueprintType } from '../../blueprints/graphql/blueprint.ts';
import { findClinic } from '../../clinics/clinics.ts';
import { ClinicType } from '../../clinics/graphql/clinic.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { SolveType } from '../../solves/graphql/solve.ts';
import { checkDrift, currentCheck, redesignFromHistory } from '../checks.ts';
import { type Comparison, compareDemand, compareMeanPatients, compareMix } from '../comparison.ts';
import { type DriftFlag, flagOf, listFlags } from '../flags.ts';
import { type History, readHistory } from '../history.ts';

const ComparisonType = builder.objectRef<Comparison>('DriftComparison').implement({
  fields: (t) => ({
    assumed: t.exposeFloat('assumed', { description: 'By the version in force.' }),
    recorded: t.exposeFloat('recorded', { nullable: true, description: 'Null while nothing is recorded.' }),
  }),
});

const MixType = builder.objectRef<ReturnType<typeof compareMix>[number]>('DriftDiscipline').implement({
  fields: (t) => ({
    name: t.exposeString('name'),
    patients: t.exposeInt('patients', { description: 'Recorded in all.' }),
    share: t.expose('share', { type: ComparisonType }),
  }),
});

const DemandType = builder.objectRef<ReturnType<typeof compareDemand>[number]>('DriftDemand').implement({
  fields: (t) => ({
    patients: t.exposeInt('patients'),
    share: t.expose('share', { type: ComparisonType, description: 'Of the days with this many patients.' }),
  }),
});

const FlagType = builder.objectRef<DriftFlag>('DriftFlag').implement({
  description: 'A clinic that is due for a redesign, and has no later version approved.',
  fields: (t) => ({
    clinic: t.expose('clinic', { type: ClinicType }),
    inForceSince: t.expose('inForceSince', { type: 'Date' }),
    yearOld: t.exposeBoolean('yearOld'),
    savingMinutes: t.exposeFloat('savingMinutes', {
      description: 'Per clinic day, by the last check. Null unless material and beyond sampling noise.',
      nullable: true,
    }),
  }),
});

const DriftType = builder.objectRef<History>('Drift').implement({
  description: 'The past clinic days of the version in force, up to a year back, against what it assumed.',
  fields: (t) => ({
    blueprint: t.expose('blueprint', { type: BlueprintType }),
    days: t.int({ resolve: ({ days }) => days.length }),
    daysNeeded: t.int({ description: 'For a check.', resolve: () => DRIFT_THRESHOLDS.days }),
    meanPatients: t.field({ type: ComparisonType, resolve: compareMeanPatients }),
    disciplines: t.field({ type: [MixType], resolve: compareMix }),
    demand: t.field({ type: [DemandType], resolve: compareDemand }),
    check: t.field({
      description: 'Null until these days have been checked. Workers do so within ten minutes.',
      type: AnalysisType,
      nullable: true,
      resolve: (history, _, { db }) => currentCheck(db, history),
    }),
    flag: t.field({
      type: FlagType,
      nullable: true,
      resolve: ({ clinic }, _, context) => flagOf(context, clinic),
    }),
  }),
});

builder.queryFields((t) => ({
  drift: t.field({
    description: 'Null while the clinic has no version in force.',
    type: DriftType,
    nullable: true,
    args: { clinicId: t.arg.id({ required: true }) },
    async resolve(_, { clinicId }, context) {
      const clinic = await findClinic(context, localId(clinicId));
      return clinic && readHistory(context.db, clinic);
    },
  }),
  driftFlags: t.field({
    description: "In one department, or in all the caller's. The largest saving comes first.",
    type: [FlagType],
    args: { departmentId: t.arg.id() },
    resolve: (_, { departmentId }, context) => listFlags(context, localId(departmentId)),
  }),
}));

builder.mutationFields((t) => ({
  checkDrift: t.field({
    description: 'Works out what a redesign would save. The same history gives the same check again.',
    type: AnalysisType,
    errors: {},
    args: { clinicId: t.arg.id({ required: true }) },
    resolve: (_, { clinicId }, context) => checkDrift(context, localId(clinicId)),
  }),
  redesignFromHistory: t.field({
    description: 'Gives the clinic its recorded mix and numbers of patients, and solves it for a new draft.',
    type: SolveType,
    errors: {},
    args: {
      clinicId: t.arg.id({ required: true }),
      revision: t.arg.int({ required: true, description: 'Of the clinic, as the caller last saw it.' }),
    },
    resolve: (_, { clinicId, revision }, context) =>
      redesignFromHistory(context, localId(clinicId), revision),
  }),
}));

import { DRIFT_THRESHOLDS } from '@clinic-blueprint/solver';
import { sum } from '@clinic-blueprint/solver/clinic';
import { AnalysisType } from '../../analyses/graphql/analysis.ts';
import { BlueprintType } from '../../blueprints/graphql/blueprint.ts';
import { definitionOf, findClinic } from '../../clinics/clinics.ts';
import { ClinicType } from '../../clinics/graphql/clinic.ts';
import { builder } from '../../graphql/builder.ts';
import { clinicById } from '../../graphql/by-id.ts';
import { localId } from '../../graphql/ids.ts';
import { SolveType } from '../../solves/graphql/solve.ts';
import { checkDrift, currentCheck, redesignFromHistory } from '../checks.ts';
import { compareDemand, compareMeanPatients, compareMix, type Deviation } from '../comparison.ts';
import { type DriftFlag, flagOf, flagOn, listFlags } from '../flags.ts';
import { type History, readHistory } from '../history.ts';

const DeviationType = builder.objectRef<Deviation>('DriftComparison').implement({
  fields: (t) => ({
    assumed: t.exposeFloat('assumed', { description: 'By the version in force.' }),
    recorded: t.exposeFloat('recorded', { nullable: true, description: 'Null while nothing is recorded.' }),
  }),
});

const MixType = builder.objectRef<ReturnType<typeof compareMix>[number]>('DriftDiscipline').implement({
  fields: (t) => ({
    name: t.exposeString('name'),
    patients: t.exposeInt('patients', { description: 'Recorded in all.' }),
    share: t.expose('share', { type: DeviationType }),
  }),
});

const DemandType = builder.objectRef<ReturnType<typeof compareDemand>[number]>('DriftDemand').implement({
  fields: (t) => ({
    patients: t.exposeInt('patients'),
    share: t.expose('share', { type: DeviationType, description: 'Of the days with this many patients.' }),
  }),
});

const FlagType = builder.objectRef<DriftFlag>('DriftFlag').implement({
  description: 'A clinic that is due for a redesign.',
  fields: (t) => ({
    clinic: t.expose('clinic', { type: ClinicType }),
    inForceSince: t.expose('inForceSince', { type: 'Date' }),
    days: t.int({
      description: 'That the saving rests on.',
      nullable: true,
      resolve: ({ drift }) => drift?.days,
    }),
    recordedPatients: t.float({
      description: 'Per clinic day, on those days, with those who found no NP place.',
      nullable: true,
      resolve: ({ drift }) =>
        drift?.clinic.demand &&
        sum(drift.clinic.demand.map(({ patients, probability }) => patients * probability)),
    }),
    yearOld: t.exposeBoolean('yearOld'),
    savingMinutes: t.float({
      resolve: ({ drift }) => drift?.savingMinutes,
      description: 'Per clinic day, by the last check. Null unless material and beyond sampling noise.',
      nullable: true,
    }),
  }),
});

const DriftType = builder.objectRef<History>('Drift').implement({
  description: 'The past clinic days, up to a year back, against what the version in force assumed.',
  fields: (t) => ({
    blueprint: t.expose('blueprint', { type: BlueprintType }),
    days: t.int({ resolve: ({ days }) => days.length }),
    daysNeeded: t.int({ description: 'For a check.', resolve: () => DRIFT_THRESHOLDS.days }),
    meanPatients: t.field({ type: DeviationType, resolve: compareMeanPatients }),
    disciplines: t.field({ description: 'And pathways.', type: [MixType], resolve: compareMix }),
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

builder.prismaObjectField('Clinic', 'driftFlag', (t) =>
  t.field({ type: FlagType, nullable: true, resolve: (clinic, _, context) => flagOf(context, clinic) }),
);

const description = 'Set while the recorded clinic days differ from the patients that this was made for.';

builder.prismaObjectField('Solve', 'driftFlag', (t) =>
  t.field({
    description,
    type: FlagType,
    nullable: true,
    select: { clinic: true },
    resolve: (solve, _, context) => flagOn(context, solve.clinic, definitionOf(solve)),
  }),
);

builder.prismaObjectField('Blueprint', 'driftFlag', (t) =>
  t.field({
    description,
    type: FlagType,
    nullable: true,
    resolve: async (version, _, context) =>
      flagOn(context, await clinicById(context, version.clinicId), definitionOf(version)),
  }),
);

builder.queryFields((t) => ({
  drift: t.field({
    description: 'Null while the clinic has no version in force.',
    type: DriftType,
    nullable: true,
    args: { clinicId: t.arg.id({ required: true }) },
    async resolve(_, { clinicId }, context) {
      const clinic = await findClinic(context, localId(clinicId));
      return clinic && readHistory(context, clinic);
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

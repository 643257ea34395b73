import { StudyKind } from '@clinic-blueprint/db';
import { type Locks, meanPostponed } from '@clinic-blueprint/solver';
import { describePlanningChanges } from '@clinic-blueprint/solver/clinic';
import { comparisonOn } from '../../blueprints/comparison.ts';
import { carriedOver } from '../../blueprints/fit.ts';
import { BlueprintType } from '../../blueprints/graphql/blueprint.ts';
import { ComparisonType } from '../../blueprints/graphql/comparison.ts';
import { storedEvaluation } from '../../blueprints/stored.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { live } from '../../graphql/live.ts';
import { worded } from '../../graphql/message.ts';
import { exposeNode } from '../../graphql/node.ts';
import { EvaluationType, type Measured } from '../../graphql/solver-types.ts';
import { JobStatusType } from '../../jobs/graphql/job-status.ts';
import { hasEnded } from '../../jobs/job-records.ts';
import { SolveType } from '../../solves/graphql/solve.ts';
import { studyTopic } from '../../solves/solves.ts';
import { findBestSolve, startCompletion } from '../completion.ts';
import { cancelStudy, findStudy, requireStudy, STUDY_SOLVES, studyStatus } from '../studies.ts';
import { draftTradeOff, startTradeOff } from '../trade-offs.ts';
import { MAX_VARIANTS, startWhatIf } from '../what-if.ts';

const StudyKindType = builder.enumType(StudyKind, { name: 'StudyKind' });

const StudyType = builder.prismaNode('Study', {
  description: 'A group of solves that answer one question. It changes nothing in its clinic.',
  id: { field: 'id' },
  fields: (t) => ({
    clinic: t.relation('clinic'),
    kind: t.expose('kind', { type: StudyKindType }),
    definition: t.field({
      description: 'The clinic that the solves are variations of.',
      type: 'ClinicFile',
      resolve: definitionOf,
    }),
    snapshot: t.field({ deprecationReason: 'Use `definition`.', type: 'ClinicFile', resolve: definitionOf }),
    outdatedBy: t.stringList({
      description: 'What has changed in the clinic since.',
      select: { clinic: true },
      resolve: (study, _, context) =>
        worded(describePlanningChanges(definitionOf(study), definitionOf(study.clinic)), context),
    }),
    status: t.field({
      type: JobStatusType,
      select: STUDY_SOLVES,
      resolve: ({ solves }) => studyStatus(solves),
    }),
    solves: t.relation('solves', { query: STUDY_SOLVES.solves }),
    blueprint: t.relation('blueprint', {
      description: 'For a trade-off the version that was in force, for a completion the one completed.',
      nullable: true,
    }),
    blueprintEvaluation: t.field({
      description:
        'For a trade-off: the version that was in force, on the definition. Null where it does not fit.',
      type: EvaluationType,
      nullable: true,
      select: { blueprint: true },
      resolve(study): Measured | null {
        const [evaluation, version] = [
          storedEvaluation.readOrNull(study.blueprintEvaluation),
          study.blueprint,
        ];
        const clinic = definitionOf(study);
        return (
          evaluation && version && { ...evaluation, subject: () => [clinic, carriedOver(version, clinic)] }
        );
      },
    }),
    comparison: t.field({
      description: 'What is in use today, on the definition. Null without a version in force or a baseline.',
      type: ComparisonType,
      nullable: true,
      select: { clinic: true },
      resolve: (study, _, context) => comparisonOn(context, study.clinic, definitionOf(study)),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

exposeNode('Study', findStudy);

builder.prismaObjectField('Clinic', 'studies', (t) =>
  t.relatedConnection('studies', {
    description: 'Newest first.',
    cursor: 'id',
    args: { kind: t.arg({ type: StudyKindType }) },
    query: ({ kind }) => ({ where: { kind: kind ?? undefined }, orderBy: { id: 'desc' } }),
  }),
);

builder.prismaObjectField('Solve', 'meanPostponed', (t) =>
  t.float({
    description: 'Patients per clinic day who find no NP place. The measures leave them out.',
    resolve: (solve) => meanPostponed(definitionOf(solve)),
  }),
);

const ClinicianChangeInput = builder.inputType('ClinicianChangeInput', {
  fields: (t) => ({ discipline: t.string({ required: true }), change: t.int({ required: true }) }),
});

const VariantInput = builder.inputType('WhatIfVariantInput', {
  description: 'A copy of the clinic with more staff or patients, or fewer where a number is negative.',
  fields: (t) => ({
    label: t.string({ required: true }),
    definition: t.field({ type: 'ClinicFile', description: 'Start from this in place of the clinic.' }),
    nursePractitioners: t.int(),
    clinicians: t.field({ type: [ClinicianChangeInput] }),
    patients: t.int({ description: 'On every clinic day.' }),
  }),
});

builder.queryFields((t) => ({
  study: t.field({
    type: StudyType,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => findStudy(context, localId(id)),
  }),
  bestSolve: t.field({
    description:
      'The cheapest solve of the clinic and weights that a version was made for. A completion without locks makes one.',
    type: SolveType,
    nullable: true,
    args: { blueprintId: t.arg.id({ required: true }) },
    resolve: (_, { blueprintId }, context) => findBestSolve(context, localId(blueprintId)),
  }),
}));

builder.mutationFields((t) => {
  const returnsStudy = { type: StudyType, errors: {} };
  const id = t.arg.id({ required: true });
  return {
    startTradeOff: t.field({
      ...returnsStudy,
      description: 'Solves a clinic under every weight profile, a spread of others and the average scenario.',
      args: { clinicId: id },
      resolve: (_, { clinicId }, context) => startTradeOff(context, localId(clinicId)),
    }),
    draftTradeOff: t.field({
      description: 'Makes one point of a trade-off a draft. Repeating it gives the same version.',
      type: BlueprintType,
      errors: {},
      args: { solveId: id },
      resolve: (_, { solveId }, context) => draftTradeOff(context, localId(solveId)),
    }),
    startWhatIf: t.field({
      ...returnsStudy,
      description: `Solves the clinic as it is, then up to ${MAX_VARIANTS} variants under the same weights.`,
      args: {
        clinicId: id,
        variants: t.arg({ type: [VariantInput], required: true }),
        weightProfileId: t.arg.id(),
      },
      resolve: (_, { clinicId, variants, weightProfileId }, context) =>
        startWhatIf(context, localId(clinicId), variants, localId(weightProfileId)),
    }),
    startCompletion: t.field({
      ...returnsStudy,
      description: 'Locks places and solves the rest. Save the result with `updateDraft`.',
      args: {
        blueprintId: id,
        locked: t.arg({ type: 'Agenda', description: 'Places that must stay as they are.' }),
        lockedRegular: t.arg({ type: 'Grid', description: 'Places per slot that must stay regular.' }),
        lockedHeld: t.arg({ type: 'Grid', description: 'Places per slot that must stay held.' }),
      },
      resolve: (_, { blueprintId, locked, lockedRegular, lockedHeld }, context) =>
        startCompletion(context, localId(blueprintId), {
          ...(locked != null && { locked }),
          lockedRegular: lockedRegular ?? {},
          lockedHeld: lockedHeld ?? {},
        } as Locks),
    }),
    cancelStudy: t.field({
      ...returnsStudy,
      description: 'Ends the solves that are under way. Those that are done keep their results.',
      args: { id },
      resolve: (_, { id }, context) => cancelStudy(context, localId(id)),
    }),
  };
});

builder.subscriptionField('studyUpdated', (t) =>
  t.field({
    description: 'The study as it is now, then whenever one of its solves starts or ends, until all have.',
    type: StudyType,
    args: { id: t.arg.id({ required: true }) },
    subscribe: (_, { id }, context) =>
      live(
        context,
        studyTopic(localId(id)),
        () => requireStudy(context, localId(id), 'read'),
        ({ solves }) => solves.every(hasEnded),
      ),
    resolve: (study) => study,
  }),
);

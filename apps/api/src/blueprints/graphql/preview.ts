import type { DisciplineRisk, Risk, Toggle, ToggleCosts } from '@clinic-blueprint/solver';
import { type Blueprint, type Clinic, parseBlueprint, ruleBreaches } from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../../caller/caller.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { EvaluationType, MeasuresType } from '../../graphql/solver-types.ts';
import { findBlueprint, gridOf, snapshotOf } from '../blueprints.ts';

interface Preview {
  clinic: Clinic;
  blueprint: Blueprint;
}

async function findPreview(caller: Caller, id: string, regular: unknown): Promise<Preview | null> {
  const version = await findBlueprint(caller, id);
  if (!version) return null;
  const clinic = snapshotOf(version);
  return { clinic, blueprint: regular == null ? gridOf(version) : parseBlueprint(clinic, { regular }) };
}

const ToggleType = builder.objectRef<Toggle>('Toggle').implement({
  description: 'One place switched between regular and held.',
  fields: (t) => ({
    discipline: t.exposeString('discipline'),
    slot: t.exposeInt('slot', { description: 'The clinician slot, from 1.' }),
    toHeld: t.boolean({ resolve: ({ to }) => to === 'held' }),
    change: t.expose('change', { type: MeasuresType, description: 'Negative is a saving.' }),
  }),
});

const ToggleCostsType = builder.objectRef<ToggleCosts>('ToggleCosts').implement({
  fields: (t) => ({
    toggles: t.expose('toggles', { type: [ToggleType] }),
    sampled: t.exposeBoolean('sampled', { description: 'True when estimated on a sample of scenarios.' }),
  }),
});

const DisciplineRiskType = builder.objectRef<DisciplineRisk>('DisciplineRisk').implement({
  fields: (t) => ({
    name: t.exposeString('name'),
    overtimeChance: t.exposeFloat('overtimeChance'),
    queue: t.exposeFloatList('queue', {
      description: 'Walk-ins expected to wait during each clinician slot, on into overtime.',
    }),
  }),
});

const RiskType = builder.objectRef<Risk>('Risk').implement({
  description: 'How the days under a blueprint vary around their means. Times are in slots.',
  fields: (t) => ({
    overtimeChance: t.exposeFloat('overtimeChance', { description: 'In any discipline.' }),
    waitingP90: t.exposeInt('waitingP90', { description: "The 90th percentile of a day's total waiting." }),
    waitingDistribution: t.exposeFloatList('waitingDistribution', {
      description: "At index w, the chance that a day's waiting totals w slots.",
    }),
    disciplines: t.expose('disciplines', { type: [DisciplineRiskType] }),
    sampled: t.exposeBoolean('sampled', { description: 'False when every scenario was visited.' }),
  }),
});

const PreviewType = builder.objectRef<Preview>('BlueprintPreview').implement({
  description: 'Each field is worked out only when it is asked for.',
  fields: (t) => ({
    regular: t.field({ type: 'Grid', resolve: ({ blueprint }) => blueprint.regular }),
    evaluation: t.field({
      type: EvaluationType,
      extensions: COMPUTED,
      resolve: ({ clinic, blueprint }, _, { compute }) => compute.solver('evaluate', clinic, blueprint),
    }),
    ruleBreaches: t.stringList({
      resolve: ({ clinic, blueprint }) => ruleBreaches(clinic, blueprint).map(({ message }) => message),
    }),
    toggleCosts: t.field({
      type: ToggleCostsType,
      extensions: COMPUTED,
      resolve: ({ clinic, blueprint }, _, { compute }) => compute.solver('toggleCosts', clinic, blueprint),
    }),
    risk: t.field({
      type: RiskType,
      extensions: COMPUTED,
      resolve: ({ clinic, blueprint }, _, { compute }) => compute.solver('assessRisk', clinic, blueprint),
    }),
  }),
});

builder.queryField('blueprintPreview', (t) =>
  t.field({
    description: 'Examines a grid on the clinic that a version was made for, without saving anything.',
    type: PreviewType,
    nullable: true,
    args: {
      blueprintId: t.arg.id({ required: true }),
      regular: t.arg({ type: 'Grid', description: "Default: the version's own grid." }),
    },
    resolve: (_, { blueprintId, regular }, context) => findPreview(context, localId(blueprintId), regular),
  }),
);

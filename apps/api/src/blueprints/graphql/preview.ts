import type { DisciplineRisk, Risk, Toggle, ToggleCosts } from '@clinic-blueprint/solver';
import { type Blueprint, type Clinic, ruleBreaches } from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../../caller/caller.ts';
import { definitionOf } from '../../clinics/clinics.ts';
import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { worded } from '../../graphql/message.ts';
import { EvaluationType, MeasuresType } from '../../graphql/solver-types.ts';
import { blueprintOf, findBlueprint, inBothForms } from '../blueprints.ts';
import { parsePlaces } from '../drafts.ts';
import { measure } from '../evaluations.ts';
import { messageOf } from '../fit.ts';

interface Preview {
  clinic: Clinic;
  blueprint: Required<Blueprint>;
}

async function findPreview(
  caller: Caller,
  id: string,
  places: { regular?: unknown; agenda?: unknown },
): Promise<Preview | null> {
  const version = await findBlueprint(caller, id);
  if (!version) return null;
  const clinic = definitionOf(version);
  return {
    clinic,
    blueprint:
      (places.regular ?? places.agenda) == null
        ? blueprintOf(version)
        : inBothForms(clinic, parsePlaces(clinic, places)),
  };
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

const PlaceToggleType = builder.objectRef<ToggleCosts['places'][number]>('PlaceToggle').implement({
  description: "One clinician's place switched. Regular places fill a held one's time, or make way for it.",
  fields: (t) => ({
    clinician: t.exposeString('clinician'),
    start: t.exposeString('start'),
    toHeld: t.boolean({ resolve: ({ to }) => to === 'held' }),
    change: t.expose('change', { type: MeasuresType, description: 'Negative is a saving.' }),
  }),
});

const ToggleCostsType = builder.objectRef<ToggleCosts>('ToggleCosts').implement({
  fields: (t) => ({
    toggles: t.expose('toggles', { type: [ToggleType] }),
    places: t.expose('places', { type: [PlaceToggleType] }),
    realDays: t.exposeBoolean('realDays', {
      description: 'True when the changes are to the realistic measures.',
    }),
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

const RiskType = builder.objectRef<Risk>('Risk');

RiskType.implement({
  description: 'How the days under a blueprint vary around their means. Times are in slots.',
  fields: (t) => ({
    overtimeChance: t.exposeFloat('overtimeChance', { description: 'In any discipline.' }),
    realistic: t.field({
      description: 'The same on real days. Null for a clinic without variation.',
      type: RiskType,
      nullable: true,
      resolve: ({ realistic }) => realistic,
    }),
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
    agenda: t.field({ type: 'Agenda', resolve: ({ blueprint }) => blueprint.agenda }),
    regular: t.field({ type: 'Grid', resolve: ({ blueprint }) => blueprint.regular }),
    evaluation: t.field({
      type: EvaluationType,
      extensions: COMPUTED,
      resolve: ({ clinic, blueprint }, _, context) => measure(context, clinic, blueprint),
    }),
    ruleBreaches: t.stringList({
      resolve: ({ clinic, blueprint }, _, context) =>
        worded(ruleBreaches(clinic, blueprint).map(messageOf), context),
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
    description:
      'Examines an agenda or a grid on the clinic that a version was made for, without saving anything.',
    type: PreviewType,
    nullable: true,
    args: {
      blueprintId: t.arg.id({ required: true }),
      agenda: t.arg({ type: 'Agenda', description: "Default: the version's own places." }),
      regular: t.arg({ type: 'Grid' }),
    },
    resolve: (_, { blueprintId, ...places }, context) => findPreview(context, localId(blueprintId), places),
  }),
);

import {
  type Blueprint,
  DRIFT_THRESHOLDS,
  type Drift,
  type Simulation,
  type SimulationSettings,
} from '@clinic-blueprint/solver';
import { inBothForms } from '../../blueprints/blueprints.ts';
import { measure } from '../../blueprints/evaluations.ts';
import { builder } from '../../graphql/builder.ts';
import { COMPUTED } from '../../graphql/limits.ts';
import { EvaluationType, MeasuresType } from '../../graphql/solver-types.ts';
import { EstimateType } from '../../solves/graphql/solve-result.ts';

export const SimulationSettingsType = builder.objectRef<SimulationSettings>('SimulationSettings').implement({
  fields: (t) => ({
    durationCv: t.exposeFloat('durationCv'),
    noShow: t.exposeFloat('noShow'),
    days: t.exposeInt('days'),
    seed: t.exposeInt('seed'),
  }),
});

const SimulatedDisciplineType = builder
  .objectRef<Simulation['disciplines'][number]>('SimulatedDiscipline')
  .implement({
    fields: (t) => ({
      name: t.exposeString('name'),
      mean: t.field({ type: MeasuresType, resolve: (measures) => measures }),
    }),
  });

export const SimulationType = builder.objectRef<Simulation>('Simulation').implement({
  description: 'Means per clinic day, in slots or patients.',
  fields: (t) => ({
    cost: t.field({ type: EstimateType, resolve: ({ intervals }) => intervals.cost }),
    overtime: t.field({ type: EstimateType, resolve: ({ intervals }) => intervals.overtime }),
    waiting: t.field({
      description: 'Of walk-ins, between their NP and their clinician.',
      type: EstimateType,
      resolve: ({ intervals }) => intervals.waiting,
    }),
    idle: t.field({ type: EstimateType, resolve: ({ intervals }) => intervals.idle }),
    regularWaiting: t.expose('regularWaiting', { type: EstimateType }),
    npWaiting: t.expose('npWaiting', { type: EstimateType, description: 'Past the NP appointment.' }),
    disciplines: t.expose('disciplines', { type: [SimulatedDisciplineType] }),
    peakWaitingRoom: t.expose('peakWaitingRoom', {
      description: 'The most patients who wait at one moment of a day.',
      type: EstimateType,
    }),
    peakWaitingRoomP90: t.int({ resolve: ({ peakWaitingRoom }) => peakWaitingRoom.p90 }),
    peakWaitingRoomMax: t.int({ resolve: ({ peakWaitingRoom }) => peakWaitingRoom.max }),
  }),
});

export const RedesignType = builder.objectRef<Drift & { inForce: Blueprint }>('Redesign').implement({
  description: 'What a blueprint that is made for the recorded clinic days would save.',
  fields: (t) => ({
    days: t.exposeInt('days'),
    definition: t.expose('clinic', {
      type: 'ClinicFile',
      description: 'The clinic with the recorded mix and numbers.',
    }),
    snapshot: t.expose('clinic', { deprecationReason: 'Use `definition`.', type: 'ClinicFile' }),
    agenda: t.field({
      type: 'Agenda',
      resolve: ({ clinic, redesign }) => inBothForms(clinic, redesign).agenda,
    }),
    regular: t.field({ type: 'Grid', resolve: ({ redesign }) => redesign.regular }),
    evaluation: t.field({
      type: EvaluationType,
      extensions: COMPUTED,
      resolve: ({ clinic, redesign }, _, context) => measure(context, clinic, redesign),
    }),
    currentAgenda: t.field({
      description: 'Of the version in force, under the names in the definition.',
      type: 'Agenda',
      resolve: ({ clinic, inForce }) => inBothForms(clinic, inForce).agenda,
    }),
    currentEvaluation: t.field({
      type: EvaluationType,
      extensions: COMPUTED,
      resolve: ({ clinic, inForce }, _, context) => measure(context, clinic, inForce),
    }),
    current: t.expose('current', { type: MeasuresType, description: 'The version in force, on such days.' }),
    redesigned: t.expose('redesigned', { type: MeasuresType }),
    savingMinutes: t.exposeFloat('savingMinutes', {
      description: 'Per clinic day, with the weights scaled to a mean of 1.',
    }),
    heldOutMinutes: t.expose('heldOutMinutes', {
      description: 'The same, measured on days that the redesign was not made for.',
      type: EstimateType,
    }),
    material: t.exposeBoolean('material', {
      description: `At least ${DRIFT_THRESHOLDS.minutes} minutes, and ${100 * DRIFT_THRESHOLDS.share}% of the cost.`,
    }),
    beyondNoise: t.exposeBoolean('beyondNoise', { description: 'The held-out interval lies above 0.' }),
  }),
});

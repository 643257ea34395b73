import type { Agenda, Appointment, Conflict, DayPlan, Move, Visit } from '@clinic-blueprint/solver';
import { type Clinic, slotTime } from '@clinic-blueprint/solver/clinic';
import { builder } from '../../graphql/builder.ts';
import { globalId } from '../../graphql/ids.ts';
import { MeasuresType } from '../../graphql/solver-types.ts';
import { labeller } from '../references.ts';
import { type DayState, definitionOn } from '../state.ts';

/** A part of a stored plan, with what it takes to show that in clock times and references. */
type Shown<Part> = Part & { clinic: Clinic; label: (text: string) => string };

export const patientId = (id: string) => globalId('DayPatient', id);

export const showPlan = (day: DayState, plan: DayPlan): Shown<DayPlan> => ({
  ...plan,
  clinic: definitionOn(day),
  label: labeller(day),
});

const show =
  ({ clinic, label }: Shown<object>) =>
  <Part>(part: Part): Shown<Part> => ({ ...part, clinic, label });

const AppointmentType = builder.objectRef<Shown<Appointment>>('Appointment').implement({
  description: "Slots, NPs and a discipline's clinicians count from 1. Times are those on the clinic's wall.",
  fields: (t) => ({
    npSlot: t.exposeInt('npSlot'),
    npTime: t.string({ resolve: ({ clinic, npSlot }) => slotTime(clinic, npSlot) }),
    np: t.exposeInt('np'),
    clinicianSlot: t.exposeInt('clinicianSlot', { description: 'Above `slots + 1` is overtime.' }),
    clinicianTime: t.string({ resolve: ({ clinic, clinicianSlot }) => slotTime(clinic, clinicianSlot) }),
    clinician: t.exposeInt('clinician'),
  }),
});

const AboutPatient = builder.interfaceRef<Shown<{ reference: string }>>('AboutPatient').implement({
  fields: (t) => ({
    patientId: t.id({ resolve: ({ reference }) => patientId(reference) }),
    reference: t.string({
      description: 'Reads like "Patient 3" once it has been erased.',
      resolve: ({ label, reference }) => label(reference),
    }),
  }),
});

const VisitType = builder.objectRef<Shown<Visit>>('Visit').implement({
  interfaces: [AboutPatient],
  fields: (t) => ({
    discipline: t.exposeString('discipline'),
    appointment: t.field({ type: AppointmentType, resolve: (visit) => visit }),
    waitMinutes: t.int({
      description: 'Between the NP and the clinician.',
      resolve: ({ clinic, wait }) => wait * clinic.slotMinutes,
    }),
  }),
});

const PostponeReasonType = builder.enumType('PostponeReason', {
  values: {
    CHOSEN: { value: 'chosen', description: 'By the scheduler.' },
    NO_NP: { value: 'no-np', description: 'No NP place is left.' },
    NO_CLINICIAN: { value: 'no-clinician', description: 'The discipline has no place left, nor overtime.' },
  } as const,
});

const PostponementType = builder
  .objectRef<Shown<{ reference: string; reason: DayPlan['postponedBecause'][number] }>>('Postponement')
  .implement({
    interfaces: [AboutPatient],
    fields: (t) => ({ reason: t.expose('reason', { type: PostponeReasonType }) }),
  });

const MoveType = builder.objectRef<Shown<Move>>('Move').implement({
  interfaces: [AboutPatient],
  fields: (t) => ({
    from: t.field({ type: AppointmentType, resolve: (move) => show(move)(move.from) }),
    to: t.field({
      description: 'Null when the patient is now postponed.',
      type: AppointmentType,
      nullable: true,
      resolve: (move) => move.to && show(move)(move.to),
    }),
  }),
});

const WishConflictType = builder.objectRef<Shown<Conflict>>('WishConflict').implement({
  description: 'A wish that the plan does not meet.',
  fields: (t) => ({
    patientId: t.id({ resolve: ({ unmet }) => patientId(unmet.reference) }),
    againstPatientIds: t.idList({
      description: 'The patients whose wishes stand in its way.',
      resolve: ({ against }) => [...new Set(against.map(({ reference }) => patientId(reference)))],
    }),
    message: t.string({ resolve: ({ label, message }) => label(message) }),
  }),
});

const PlaceStateType = builder.enumType('PlaceState', {
  values: {
    OFF: { value: 'off', description: 'Not on duty.' },
    ABSENT: { value: 'absent' },
    OPEN: { value: 'open', description: 'An NP place or a held place.' },
    FREED: { value: 'freed', description: 'A regular place that is unbooked or cancelled.' },
    REGULAR: { value: 'regular' },
    COVERING: { value: 'covering', description: "Taken by an absent colleague's regular patient." },
    UNCOVERED: { value: 'uncovered', description: 'Absent, with a regular patient who must be rebooked.' },
  } as const,
});

const AgendaType = builder.objectRef<Agenda>('DayAgenda').implement({
  description: 'The day of one NP or clinician, without the walk-ins.',
  fields: (t) => ({
    discipline: t.exposeString('discipline', { nullable: true, description: 'Null for an NP.' }),
    number: t.exposeInt('number'),
    places: t.expose('places', { type: [PlaceStateType], description: 'From slot 1.' }),
    overtime: t.exposeBoolean('overtime', { description: 'Whether they stay on when there is overtime.' }),
  }),
});

export const DayPlanType = builder.objectRef<Shown<DayPlan>>('DayPlan').implement({
  fields: (t) => ({
    visits: t.field({ type: [VisitType], resolve: (plan) => plan.visits.map(show(plan)) }),
    postponed: t.field({
      type: [PostponementType],
      resolve: (plan) =>
        plan.postponed.map((reference, i) =>
          show(plan)({ reference, reason: plan.postponedBecause[i] ?? 'no-np' }),
        ),
    }),
    moves: t.field({
      description: 'Against the revision that was published before this plan.',
      type: [MoveType],
      resolve: (plan) => plan.moves.map(show(plan)),
    }),
    conflicts: t.field({ type: [WishConflictType], resolve: (plan) => plan.conflicts.map(show(plan)) }),
    agendas: t.expose('agendas', { type: [AgendaType] }),
    totals: t.expose('totals', { type: MeasuresType }),
    listOrder: t.expose('listOrder', {
      description: 'The totals if NPs took the list in order. Null if not everyone would then be seen.',
      type: MeasuresType,
      nullable: true,
    }),
    longestWaitMinutes: t.int({ resolve: ({ clinic, longestWait }) => longestWait * clinic.slotMinutes }),
    finish: t.string({
      description: 'The clock time at which the last walk-in leaves.',
      nullable: true,
      resolve: ({ clinic, lastSlot }) => (lastSlot > 0 ? slotTime(clinic, lastSlot + 1) : null),
    }),
  }),
});

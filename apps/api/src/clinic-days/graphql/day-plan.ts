import type {
  Agenda,
  Appointment,
  Booking,
  Conflict,
  DayPlan,
  Move,
  Stop,
  Visit,
} from '@clinic-blueprint/solver';
import { inWords, type Language } from '@clinic-blueprint/solver/messages';
import { builder } from '../../graphql/builder.ts';
import { globalId } from '../../graphql/ids.ts';
import { MeasuresType } from '../../graphql/solver-types.ts';
import { minuteOf, slotStart, timeOf } from '../day-clock.ts';
import { labeller } from '../references.ts';
import { pathwayName } from '../referrals.ts';
import { disciplineName, staffOf } from '../staff.ts';
import { type DayState, stopsOf } from '../state.ts';

/** What it takes to show a stored plan with references and today's names. */
interface Showing {
  model: DayState['model'];
  label: (text: string) => string;
  staffNames: Map<string, string>;
}

type Shown<Part> = Part & Showing;

export const patientId = (id: string) => globalId('DayPatient', id);

export const showPlan = (day: DayState, plan: DayPlan, language: Language): Shown<DayPlan> => ({
  ...plan,
  model: day.model,
  label: labeller(day, language),
  staffNames: new Map(staffOf(day.model).map(({ id, name }) => [id, name])),
});

const show =
  ({ model, label, staffNames }: Showing) =>
  <Part>(part: Part): Shown<Part> => ({ ...part, model, label, staffNames });

const nameOf = ({ staffNames, staffId, staffName }: Shown<Pick<Booking, 'staffId' | 'staffName'>>) =>
  staffNames.get(staffId) ?? staffName;

const teamName = ({ model, disciplineId }: Shown<Pick<Booking, 'disciplineId'>>) =>
  disciplineId && disciplineName(model, disciplineId);

const AppointmentType = builder
  .objectRef<Shown<Appointment & { times?: string[] }>>('Appointment')
  .implement({
    description:
      'The talk and the first specialist, by slot and column from 1; 0 for one that the patient does not have. `Stop` has every consultation.',
    fields: (t) => ({
      npSlot: t.exposeInt('npSlot'),
      npTime: t.string({
        resolve: ({ model, npSlot, times }) => times?.[0] ?? timeOf(slotStart(model, npSlot)),
      }),
      np: t.exposeInt('np'),
      clinicianSlot: t.exposeInt('clinicianSlot', { description: 'Above `slots + 1` is overtime.' }),
      clinicianTime: t.string({
        resolve: ({ model, clinicianSlot, times }) => times?.[1] ?? timeOf(slotStart(model, clinicianSlot)),
      }),
      clinician: t.exposeInt('clinician'),
    }),
  });

const BookedType = builder.interfaceRef<Shown<Booking>>('Booked').implement({
  description: "A patient's place with an NP or a clinician. Times are those on the clinic's wall.",
  fields: (t) => ({
    staffId: t.exposeString('staffId'),
    staffName: t.string({ resolve: nameOf }),
    discipline: t.string({ description: "Null for the NP's talk.", nullable: true, resolve: teamName }),
    booked: t.exposeString('booked', { description: 'The start of the place in the agenda.' }),
  }),
});

const BookingType = builder.objectRef<Shown<Booking>>('Booking').implement({ interfaces: [BookedType] });

const StopStateType = builder.enumType('StopState', {
  values: {
    PLANNED: { value: 'planned' },
    UNDER_WAY: { value: 'under-way' },
    DONE: { value: 'done' },
  } as const,
});

const StopType = builder.objectRef<Shown<Stop>>('Stop').implement({
  description:
    "The NP's talk or a consultation. Its times are real once it has begun, and expected until then.",
  interfaces: [BookedType],
  fields: (t) => ({
    start: t.exposeString('start'),
    end: t.exposeString('end'),
    startMinute: t.int({
      description: "`start` in minutes after the midnight that begins the day's date.",
      resolve: ({ model, start }) => minuteOf(model, start),
    }),
    endMinute: t.int({ resolve: ({ model, end }) => minuteOf(model, end) }),
    state: t.expose('state', { type: StopStateType }),
    presumed: t.exposeBoolean('presumed', {
      description: 'Nobody marked it, but its published time has come.',
    }),
    overtime: t.exposeBoolean('overtime'),
    waitMinutes: t.exposeInt('waitMinutes', {
      description: 'Since the stop before. For the first: since the patient arrived, or the clinic opened.',
    }),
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

/** A consultation that the patient does not have is shown at the edge of the one that they do. */
function appointmentTimes({ talk, consultations: [first] }: Visit): string[] {
  return [talk?.start ?? first?.start ?? '', first?.start ?? talk?.end ?? ''];
}

const VisitType = builder.objectRef<Shown<Visit>>('Visit').implement({
  interfaces: [AboutPatient],
  fields: (t) => ({
    discipline: t.string({
      description: 'A discipline, a pathway, or disciplines joined by `+`.',
      resolve: ({ model, discipline }, _, { language }) => pathwayName(model, discipline, language),
    }),
    stops: t.field({
      description: "In order, the NP's talk first. A patient who had the talk on an earlier day has none.",
      type: [StopType],
      resolve: (visit) => stopsOf(visit).map(show(visit)),
    }),
    returns: t.stringList({
      description: 'The disciplines that move to another day.',
      resolve: ({ model, returns }) => returns.map(({ disciplineId }) => disciplineName(model, disciplineId)),
    }),
    appointment: t.field({
      type: AppointmentType,
      resolve: (visit) => ({ ...visit, times: appointmentTimes(visit) }),
    }),
    waitMinutes: t.exposeInt('waitMinutes', { description: "Between the patient's consultations, in all." }),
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
    before: t.field({ type: [BookingType], resolve: (move) => move.before.map(show(move)) }),
    after: t.field({
      description: 'Empty when the patient is now postponed.',
      type: [BookingType],
      resolve: (move) => move.after.map(show(move)),
    }),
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
    message: t.string({
      resolve: (conflict, _, { language }) => conflict.label(inWords(conflict, language)),
    }),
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

const BlockType = builder.objectRef<Shown<Agenda['blocks'][number]>>('DayBlock').implement({
  description: 'A place in the day of an NP or a clinician.',
  fields: (t) => ({
    start: t.exposeString('start'),
    startMinute: t.int({ resolve: ({ model, start }) => minuteOf(model, start) }),
    minutes: t.exposeInt('minutes'),
    state: t.expose('state', { type: PlaceStateType }),
  }),
});

const AgendaType = builder.objectRef<Shown<Agenda>>('DayAgenda').implement({
  description: 'The day of one NP or clinician, without the walk-ins.',
  fields: (t) => ({
    staffId: t.exposeString('staffId', { description: 'It outlasts a rename.' }),
    staffName: t.string({ resolve: nameOf }),
    discipline: t.string({ nullable: true, description: 'Null for an NP.', resolve: teamName }),
    blocks: t.field({ type: [BlockType], resolve: (agenda) => agenda.blocks.map(show(agenda)) }),
    number: t.exposeInt('number'),
    places: t.expose('places', {
      type: [PlaceStateType],
      description: '`blocks`, slot by slot from slot 1.',
    }),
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
      description: 'Against the edition that was published before this plan.',
      type: [MoveType],
      resolve: (plan) => plan.moves.map(show(plan)),
    }),
    conflicts: t.field({ type: [WishConflictType], resolve: (plan) => plan.conflicts.map(show(plan)) }),
    agendas: t.field({ type: [AgendaType], resolve: (plan) => plan.agendas.map(show(plan)) }),
    totals: t.expose('totals', { type: MeasuresType }),
    listOrder: t.expose('listOrder', {
      description: 'The totals if NPs took the list in order. Null if not everyone would then be seen.',
      type: MeasuresType,
      nullable: true,
    }),
    longestWaitMinutes: t.int({
      resolve: ({ model, longestWait }) => Math.round(longestWait * model.slotMinutes),
    }),
    finish: t.exposeString('finish', {
      description: 'The clock time at which the last walk-in leaves.',
      nullable: true,
    }),
    optimal: t.exposeBoolean('optimal', {
      description: 'False if the day was too large to prove that no plan is better.',
    }),
  }),
});

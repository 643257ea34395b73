import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { carryOver, dismissOffer } from '../carry-over.ts';
import { addAbsence, removeAbsence, setPlaceFreed, setPracticeClock, setStart } from '../changes.ts';
import { markPatient, undoMark } from '../marks.ts';
import { addPatients, type PatientKey, removePatient, restorePatient, updatePatient } from '../patients.ts';
import { publishPlan } from '../publishing.ts';
import type { DayKey } from '../state.ts';
import { ClinicDayType } from './clinic-day.ts';
import { PatientStatusType } from './day-patient.ts';

const DayPatientInput = builder.inputType('DayPatientInput', {
  fields: (t) => ({
    reference: t.string({
      required: true,
      description: 'Unique on the list, whatever its case. Never a name.',
    }),
    discipline: t.string({
      required: true,
      description: 'A discipline, a pathway, up to three disciplines joined by `+`, or "No specialist".',
    }),
    npTime: t.string({
      description: "The time of the NP's talk, if the patient was given it before the board.",
    }),
    tumourType: t.string(),
    urgent: t.boolean(),
  }),
});

const DayPatientChanges = builder.inputType('DayPatientChanges', {
  description: 'A field that is left out stays as it is. Null clears it.',
  fields: (t) => ({
    reference: t.string(),
    discipline: t.string(),
    tumourType: t.string(),
    urgent: t.boolean({ description: 'Goes early, and is the last to be postponed.' }),
    postpone: t.boolean({
      description:
        'True postpones the patient. False postpones others first. Any value takes back a published postponement.',
    }),
    notBefore: t.string({ description: 'A clock time before which the NP consultation cannot start.' }),
    finishBy: t.string({ description: 'A clock time by which the last consultation must end.' }),
    npTime: t.string(),
    pinnedTime: t.string({ description: "The clock time at which the NP's talk must start." }),
    pinnedSlot: t.int({ description: '`pinnedTime`, as a slot from 1.' }),
  }),
});

const dayArgs = builder.args((t) => ({
  clinicId: t.id({ required: true }),
  date: t.field({ type: 'Date', required: true }),
}));

const keyOf = ({ clinicId, date }: DayKey): DayKey => ({ clinicId: localId(clinicId), date });

const patientArgs = builder.args((t) => ({
  id: t.id({ required: true }),
  version: t.int({
    description: 'Of the patient as the caller saw them. The change is refused if it has risen since.',
  }),
}));

const patientOf = ({ id, version }: PatientKey): PatientKey => ({ id: localId(id), version });

/** Each of these plans the day again, and returns it. */
const replans = { type: ClinicDayType, errors: {} };

builder.mutationFields((t) => ({
  addDayPatients: t.field({
    ...replans,
    description: 'Adds all the patients or none. An `InputError` names the index of each row at fault.',
    args: { ...dayArgs, patients: t.arg({ type: [DayPatientInput], required: true }) },
    resolve: (_, args, context) => addPatients(context, keyOf(args), args.patients),
  }),
  updateDayPatient: t.field({
    ...replans,
    args: {
      id: t.arg.id({ required: true }),
      changes: t.arg({ type: DayPatientChanges, required: true }),
      seen: t.arg({
        type: DayPatientChanges,
        description: 'The fields as the caller saw them. One that a colleague has changed since is refused.',
      }),
    },
    resolve: (_, { id, changes, seen }, context) => updatePatient(context, localId(id), changes, seen ?? {}),
  }),
  removeDayPatient: t.field({
    ...replans,
    args: patientArgs,
    resolve: (_, args, context) => removePatient(context, patientOf(args)),
  }),
  restoreDayPatient: t.field({
    ...replans,
    description: 'Takes back `removeDayPatient` or `dismissOfferedPatient`.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => restorePatient(context, localId(id)),
  }),
  addOfferedPatients: t.field({
    ...replans,
    description:
      'Puts patients from `offered` at the top of the list. Ids no longer offered are passed over.',
    args: { ...dayArgs, ids: t.arg.idList({ required: true }) },
    resolve: (_, args, context) =>
      carryOver(
        context,
        keyOf(args),
        args.ids.map((id) => localId(id)),
      ),
  }),
  dismissOfferedPatient: t.field({
    ...replans,
    description: 'Stops offering a postponed patient who no longer needs a place.',
    args: { ...dayArgs, id: t.arg.id({ required: true }) },
    resolve: (_, args, context) => dismissOffer(context, keyOf(args), localId(args.id)),
  }),

  addDayAbsence: t.field({
    ...replans,
    description: 'An NP or a clinician loses every place that overlaps the clock times.',
    args: {
      ...dayArgs,
      staffId: t.arg.string({ description: 'Or else `discipline` and `number`.' }),
      discipline: t.arg.string({ description: 'Left out for an NP.' }),
      number: t.arg.int(),
      from: t.arg.string({ description: 'Default: from the start.' }),
      until: t.arg.string({ description: 'Default: for the rest of the day, overtime included.' }),
      rebooked: t.arg.boolean({
        description: 'Their regular patients get another date. Default: colleagues see them in open places.',
      }),
    },
    resolve: (_, args, context) => addAbsence(context, keyOf(args), args),
  }),
  removeDayAbsence: t.field({
    ...replans,
    args: { ...dayArgs, id: t.arg.id({ required: true }) },
    resolve: (_, args, context) => removeAbsence(context, keyOf(args), args.id),
  }),
  setRegularPlaceFreed: t.field({
    ...replans,
    description: 'Opens a regular place that is unbooked or cancelled to walk-ins, or takes that back.',
    args: {
      ...dayArgs,
      staffId: t.arg.string({ description: 'Or else `discipline` and `clinician`.' }),
      time: t.arg.string({ description: 'The start of the place. Or else `slot`.' }),
      discipline: t.arg.string(),
      clinician: t.arg.int(),
      slot: t.arg.int(),
      freed: t.arg.boolean({ required: true }),
    },
    resolve: (_, args, context) =>
      setPlaceFreed(context, keyOf(args), { ...args, number: args.clinician }, args.freed),
  }),
  setDayStart: t.field({
    ...replans,
    description:
      'For a late start: no consultation that has not begun is planned before this clock time, or slot.',
    args: { ...dayArgs, time: t.arg.string(), slot: t.arg.int() },
    resolve: (_, args, context) => setStart(context, keyOf(args), args),
  }),
  setPracticeClock: t.field({
    ...replans,
    description: 'In the demo only: gives this day a clock of its own, which runs on from a clock time.',
    args: { ...dayArgs, time: t.arg.string({ required: true }) },
    resolve: (_, args, context) => setPracticeClock(context, keyOf(args), args.time),
  }),

  publishDayPlan: t.field({
    ...replans,
    description: 'Keeps the plan as the next edition. Later plans move as few of its patients as they can.',
    args: {
      ...dayArgs,
      sequence: t.arg.int({ required: true, description: 'Of the day as the caller saw it.' }),
    },
    resolve: (_, args, context) => publishPlan(context, keyOf(args), args.sequence),
  }),
  markDayPatient: t.field({
    ...replans,
    description:
      'On a published day. Records the time, and ends the consultation that the patient was in. It cannot go back a step.',
    args: {
      ...patientArgs,
      status: t.arg({ type: PatientStatusType, required: true }),
      staffId: t.arg.string({ description: 'With whom the consultation begins. Default: as in the plan.' }),
      at: t.arg.string({ description: 'A clock time that has passed. Default: now.' }),
    },
    resolve: (_, args, context) => markPatient(context, patientOf(args), args),
  }),
  undoDayPatientMark: t.field({
    ...replans,
    description: "Takes back the patient's latest mark, provided that it is still `status`.",
    args: { ...patientArgs, status: t.arg({ type: PatientStatusType, required: true }) },
    resolve: (_, args, context) => undoMark(context, patientOf(args), args.status),
  }),
}));

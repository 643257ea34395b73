import { builder } from '../../graphql/builder.ts';
import { localId } from '../../graphql/ids.ts';
import { dismissOffer } from '../carry-over.ts';
import { addAbsence, removeAbsence, setPlaceFreed, setStart } from '../changes.ts';
import type { DayKey } from '../days.ts';
import { markPatient, undoMark } from '../marks.ts';
import { addPatients, carryOver, removePatient, updatePatient } from '../patients.ts';
import { publishPlan } from '../publishing.ts';
import { ClinicDayType, PatientStatusType } from './clinic-day.ts';

const DayPatientInput = builder.inputType('DayPatientInput', {
  fields: (t) => ({
    reference: t.string({
      required: true,
      description: 'Unique on the list, whatever its case. Never a name.',
    }),
    discipline: t.string({ required: true }),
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
    urgent: t.boolean({ description: 'Is the last to be postponed.' }),
    postpone: t.boolean({ description: 'True postpones the patient. False postpones others first.' }),
    notBefore: t.string({ description: 'A clock time before which the NP consultation cannot start.' }),
    finishBy: t.string({ description: "A clock time by which the clinician's consultation must end." }),
    pinnedSlot: t.int({ description: 'The NP slot that the patient must get, from 1.' }),
  }),
});

const dayArgs = builder.args((t) => ({
  clinicId: t.id({ required: true }),
  date: t.field({ type: 'Date', required: true }),
}));

const keyOf = ({ clinicId, date }: DayKey): DayKey => ({ clinicId: localId(clinicId), date });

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
    args: { id: t.arg.id({ required: true }), changes: t.arg({ type: DayPatientChanges, required: true }) },
    resolve: (_, { id, changes }, context) => updatePatient(context, localId(id), changes),
  }),
  removeDayPatient: t.field({
    ...replans,
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => removePatient(context, localId(id)),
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
    description: 'An NP or a clinician is away for every slot that overlaps the clock times.',
    args: {
      ...dayArgs,
      discipline: t.arg.string({ description: 'Left out for an NP.' }),
      number: t.arg.int({ required: true }),
      from: t.arg.string({ description: 'Default: from the start.' }),
      until: t.arg.string({ description: 'Default: for the rest of the day, overtime included.' }),
      rebooked: t.arg.boolean({
        description: 'Their regular patients get another date. Default: colleagues see them in open places.',
      }),
    },
    resolve: (_, args, context) =>
      addAbsence(context, keyOf(args), {
        discipline: args.discipline ?? undefined,
        number: args.number,
        from: args.from ?? undefined,
        until: args.until ?? undefined,
        rebooked: args.rebooked ?? undefined,
      }),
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
      discipline: t.arg.string({ required: true }),
      clinician: t.arg.int({ required: true }),
      slot: t.arg.int({ required: true }),
      freed: t.arg.boolean({ required: true }),
    },
    resolve: (_, { discipline, clinician, slot, freed, ...key }, context) =>
      setPlaceFreed(context, keyOf(key), { discipline, clinician, slot }, freed),
  }),
  setDayStart: t.field({
    ...replans,
    description: 'For a late start: no consultation that has not begun is planned before this slot.',
    args: { ...dayArgs, slot: t.arg.int({ required: true }) },
    resolve: (_, args, context) => setStart(context, keyOf(args), args.slot),
  }),

  publishDayPlan: t.field({
    ...replans,
    description: 'Keeps the plan as the next revision. Later plans move as few of its patients as they can.',
    args: {
      ...dayArgs,
      sequence: t.arg.int({ required: true, description: 'Of the day as the caller saw it.' }),
    },
    resolve: (_, args, context) => publishPlan(context, keyOf(args), args.sequence),
  }),
  markDayPatient: t.field({
    ...replans,
    description: 'On a published day. A consultation that has begun keeps its place from then on.',
    args: { id: t.arg.id({ required: true }), status: t.arg({ type: PatientStatusType, required: true }) },
    resolve: (_, { id, status }, context) => markPatient(context, localId(id), status),
  }),
  undoDayPatientMark: t.field({
    ...replans,
    description: "Takes back the patient's latest mark, provided that it is still `status`.",
    args: { id: t.arg.id({ required: true }), status: t.arg({ type: PatientStatusType, required: true }) },
    resolve: (_, { id, status }, context) => undoMark(context, localId(id), status),
  }),
}));

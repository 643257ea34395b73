import { readFileSync } from 'node:fs';
import { addDays, averageBlueprint, clinicFile, parseClinic, WEEKDAYS } from '@clinic-blueprint/solver';
import { addApproved, addClinic } from './api-fixtures.ts';

/** One NP from 13:00 to 15:00. Surgery 2 holds every place from 13:30; Oncology holds the last two. */
export const SMALL_CLINIC = {
  name: 'Small clinic',
  start: '13:00',
  slotMinutes: 30,
  slots: 4,
  nursePractitioners: 1,
  disciplines: [
    { name: 'Surgery', clinicians: 2, share: 0.5 },
    { name: 'Oncology', clinicians: 1, share: 0.5 },
  ],
  calendar: { weekdays: WEEKDAYS, timeZone: 'Europe/Amsterdam' },
};
const regular = { Surgery: [2, 1, 1, 1, 1], Oncology: [1, 1, 1, 0, 0] };

const STOPS =
  'stops { staffId staffName discipline booked start end startMinute endMinute state presumed waitMinutes }';
const PLAN = `visits { reference waitMinutes returns ${STOPS} appointment { npTime np clinicianTime clinician } }
  postponed { reference reason } moves { reference to { npTime } } conflicts { message }
  totals { waiting } listOrder { waiting }`;

export const DAY = `sequence lockedBecause approvers unpublishedChanges blueprint { version } blueprintSuperseded
  clock { time minute phase } removed { id reference standing }
  patients {
    id version reference discipline tumourType urgent status standing lacksPlaceBecause carriedFrom carriedTo alsoOn
    postponementStands pinnedTime marks { status at } progress { stage presumed waitedMinutes overdueMinutes }
  }
  offered { id reference discipline reason returning postponedOn daysWaited }
  counts { discipline patients } absences { id } plan { ${PLAN} } editions { number plan { ${PLAN} } }`;

export const surgery = (reference, more = {}) => ({ reference, discipline: 'Surgery', ...more });
export const oncology = (reference, more = {}) => ({ reference, discipline: 'Oncology', ...more });

/** The instant at which the clocks of Amsterdam show a time on a date. */
export function instantOf(date, time) {
  const zone = new Intl.DateTimeFormat('en', { timeZone: 'Europe/Amsterdam', timeZoneName: 'longOffset' });
  return `${date}T${time}${zone.format(new Date(`${date}T12:00Z`)).slice(-6)}`;
}

/** A scheduler's handle on one day. */
export function dayOf(client, key) {
  const read = () =>
    client.run(
      `query ($clinicId: ID!, $date: Date) { clinicDay(clinicId: $clinicId, date: $date) { ${DAY} } }`,
      key,
    );
  const change = (name, args = {}) => client.mutate(name, { ...key, ...args }, DAY);
  const idOf = async (reference) => (await read()).patients.find((p) => p.reference === reference).id;
  const changePatient = async (name, reference, args = {}) =>
    client.mutate(name, { id: await idOf(reference), ...args }, DAY);
  return {
    key,
    read,
    change,
    idOf,
    add: (...patients) => change('addDayPatients', { patients }),
    update: (reference, changes, more = {}) =>
      changePatient('updateDayPatient', reference, { changes, ...more }),
    remove: (reference) => changePatient('removeDayPatient', reference),
    mark: (reference, status, more = {}) => changePatient('markDayPatient', reference, { status, ...more }),
    undo: (reference, status) => changePatient('undoDayPatientMark', reference, { status }),
    publish: async () => change('publishDayPlan', { sequence: (await read()).sequence }),
    later: (days) => dayOf(client, { ...key, date: addDays(key.date, days) }),
  };
}

/** A clinic with a blueprint in force, and a day of it far enough ahead for the clock to play no part. */
export async function addDay(department, definition = SMALL_CLINIC, grid = regular) {
  const clinic = await addClinic(department, definition);
  await addApproved(department, clinic, { regular: grid });
  return { clinic, ...dayOf(department.scheduler, { clinicId: clinic.id, date: addDays(clinic.today, 7) }) };
}

/** Puts the average-day blueprint of the clinic as it is now in force. */
export async function approveAverage({ planner, manager }, clinic, from) {
  const { definition } = await planner.run(`{ clinic(id: "${clinic.id}") { definition } }`);
  const { agenda } = averageBlueprint(parseClinic(definition));
  const { id } = await planner.mutate('createDraft', { clinicId: clinic.id, agenda });
  await planner.mutate('submitBlueprint', { id });
  return manager.mutate('approveBlueprint', { id, from });
}

/** `addDay` for one of the examples with named staff, open every day and on its average-day blueprint. */
export async function addRealDay(department, name, changes = {}) {
  const file = JSON.parse(
    readFileSync(new URL(`../../examples/real-clinics/${name}.json`, import.meta.url), 'utf8'),
  );
  const clinic = await addClinic(department, { ...file, calendar: SMALL_CLINIC.calendar, ...changes });
  await approveAverage(department, clinic, clinic.today);
  return { clinic, ...dayOf(department.scheduler, { clinicId: clinic.id, date: addDays(clinic.today, 7) }) };
}

/** Saves the clinic with `edit` applied to its file. */
export async function editClinic({ planner }, { id }, edit) {
  const { revision, definition } = await planner.run(`{ clinic(id: "${id}") { revision definition } }`);
  const saved = await planner.mutate('saveClinic', {
    id,
    revision,
    definition: edit(clinicFile(definition)),
  });
  if (saved.message) throw new Error(saved.message);
}

export const withCalendar = (changes) => (file) => ({ ...file, calendar: { ...file.calendar, ...changes } });

/** Everyone in the department who lacks a place, as Home lists them. */
export async function unplacedIn({ id, scheduler }) {
  const query = `{ department(id: "${id}") { unplacedPatients { id reference reason daysWaited nextDate } } }`;
  return (await scheduler.run(query)).unplacedPatients;
}

import { addDays, WEEKDAYS } from '@clinic-blueprint/solver';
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

const PLAN = `visits { reference waitMinutes appointment { npTime np clinicianTime clinician } }
  postponed { reference reason } moves { reference to { npTime } } conflicts { message }
  totals { waiting } listOrder { waiting }`;

export const DAY = `sequence lockedBecause approvers unpublishedChanges blueprint { version } blueprintSuperseded
  patients { id reference tumourType urgent status carriedFrom carriedTo } offered { id reference postponedOn }
  counts { discipline patients } absences { id } plan { ${PLAN} } revisions { number plan { ${PLAN} } }`;

export const surgery = (reference, more = {}) => ({ reference, discipline: 'Surgery', ...more });
export const oncology = (reference, more = {}) => ({ reference, discipline: 'Oncology', ...more });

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
    update: (reference, changes) => changePatient('updateDayPatient', reference, { changes }),
    remove: (reference) => changePatient('removeDayPatient', reference),
    mark: (reference, status) => changePatient('markDayPatient', reference, { status }),
    undo: (reference, status) => changePatient('undoDayPatientMark', reference, { status }),
    publish: async () => change('publishDayPlan', { sequence: (await read()).sequence }),
    later: (days) => dayOf(client, { ...key, date: addDays(key.date, days) }),
  };
}

/** A clinic with a blueprint in force, and a day of it far enough ahead for the clock to play no part. */
export async function addDay(department, definition = SMALL_CLINIC) {
  const clinic = await addClinic(department, definition);
  await addApproved(department, clinic, { regular });
  return { clinic, ...dayOf(department.scheduler, { clinicId: clinic.id, date: addDays(clinic.today, 7) }) };
}

import { onTestFinished } from 'vitest';
import { addDay, surgery } from '../../support/day-fixtures.ts';
import { MEMBERS, type Row } from './runner/row.ts';

/** A published day with one patient too many. */
async function busyDay(department) {
  const day = await addDay(department);
  await day.add(...['A1', 'A2', 'A3', 'A4', 'A5'].map((reference) => surgery(reference)));
  await day.publish();
  return day;
}

const change = (name, argsOf): Row => ({
  covers: `Mutation.${name}`,
  allow: ['scheduler'],
  arrange: async (department, api) => argsOf(await busyDay(department), api),
});

const reading = (covers): Row => ({
  covers,
  allow: MEMBERS,
  select: 'patients { reference }',
  arrange: async (department) => (await busyDay(department)).key,
});

export const rows: Row[] = [
  reading('Query.clinicDay'),
  reading('Subscription.clinicDayUpdated'),
  change('addDayPatients', ({ key }) => ({ ...key, patients: [surgery('B1')] })),
  change('updateDayPatient', async (day) => ({ id: await day.idOf('A1'), changes: { urgent: true } })),
  change('removeDayPatient', async (day) => ({ id: await day.idOf('A1') })),
  change('addOfferedPatients', async (day) => ({ ...day.later(1).key, ids: [await day.idOf('A5')] })),
  change('dismissOfferedPatient', async (day) => ({ ...day.later(1).key, id: await day.idOf('A5') })),
  change('addDayAbsence', ({ key }) => ({ ...key, number: 1, until: '13:30' })),
  change('removeDayAbsence', async (day) => {
    const { absences } = await day.change('addDayAbsence', { number: 1, until: '13:30' });
    return { ...day.key, id: absences[0].id };
  }),
  change('setRegularPlaceFreed', ({ key }) => ({
    ...key,
    discipline: 'Surgery',
    clinician: 1,
    slot: 2,
    freed: true,
  })),
  change('setDayStart', ({ key }) => ({ ...key, slot: 2 })),
  change('publishDayPlan', async (day) => ({ ...day.key, sequence: (await day.remove('A1')).sequence })),
  change('markDayPatient', async (day) => ({ id: await day.idOf('A1'), status: 'ABSENT' })),
  change('undoDayPatientMark', async (day) => {
    await day.mark('A1', 'ABSENT');
    return { id: await day.idOf('A1'), status: 'ABSENT' };
  }),
  change('restoreDayPatient', async (day) => ({ id: (await day.remove('A1')).removed[0].id })),
  change('setPracticeClock', ({ key }, { services: { settings } }) => {
    settings.demo = true;
    onTestFinished(() => {
      settings.demo = false;
    });
    return { ...key, time: '12:45' };
  }),
];

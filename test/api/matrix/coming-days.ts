import { addDay } from '../../support/day-fixtures.ts';
import { uploadOf } from '../../support/uploads.ts';
import { MEMBERS, type Row } from './runner/row.ts';

const PREPARERS = ['planner', 'scheduler'] as const;
const csv = (date) => `Clinician,Date,Time\nSurgery 2,${date},14:00`;

const aDate = async (department) => (await addDay(department)).key;
const aClinic = async (department) => ({ clinicId: (await aDate(department)).clinicId });

async function withLeave(department) {
  const key = await aDate(department);
  const leave = { clinicId: key.clinicId, staffId: 'Surgery 1', first: key.date };
  const { days } = await department.planner.mutate('addLeave', leave, 'days { changes { id } }');
  return { key, id: days[0].changes[0].id };
}

async function withBookings(department) {
  const key = await aDate(department);
  await department.planner.fetch(`/files/clinics/${key.clinicId}/bookings`, {
    method: 'POST',
    body: uploadOf(csv(key.date)),
  });
  return key;
}

const reading = (name, arrange): Row => ({ covers: `Query.${name}`, allow: MEMBERS, arrange });
const changing = (name, arrange): Row => ({ covers: `Mutation.${name}`, allow: PREPARERS, arrange });

export const rows: Row[] = [
  reading('comingDays', aClinic),
  reading('comingDay', aDate),
  reading('leaveEffect', async (department) => (await withLeave(department)).key),
  reading('releaseAdvice', async (department) => ({ ...(await aDate(department)), patients: 1 })),
  reading('bookedOverPrice', withBookings),
  reading('bookedOverByMonth', async (department) => ({
    clinicId: (await withBookings(department)).clinicId,
  })),

  changing('addLeave', async (department) => {
    const { clinicId, date } = await aDate(department);
    return { clinicId, staffId: 'Surgery 1', first: date };
  }),
  changing('setBoardList', async (department) => ({ ...(await aDate(department)), patients: 2 })),
  changing('changeDatePlaces', async (department) => ({
    ...(await aDate(department)),
    reason: 'RELEASE',
    removed: [{ staff: 'Surgery 2', start: '14:00', kind: 'HELD' }],
    added: [],
  })),
  changing('takeBackDateChange', async (department) => {
    const { key, id } = await withLeave(department);
    return { clinicId: key.clinicId, id };
  }),
  {
    covers: 'POST /files/clinics/:id/bookings',
    allow: PREPARERS,
    async arrange(department) {
      const { clinicId, date } = await aDate(department);
      return { id: clinicId, body: uploadOf(csv(date)) };
    },
  },
];

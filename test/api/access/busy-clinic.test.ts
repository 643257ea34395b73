// Work that does not come through GraphQL, while one clinic's lock is held from outside.
import { connect } from '@clinic-blueprint/db';
import { expect, onTestFinished, test } from 'vitest';
import { eraseReferences } from '../../../apps/api/src/clinic-days/erasure.ts';
import { useApi } from '../../support/api.ts';
import { addDay, surgery } from '../../support/day-fixtures.ts';
import { uploadOf } from '../../support/uploads.ts';

const api = useApi({}, {}, { worker: false });

test('a busy clinic refuses a history, and holds up the erasure of no other clinic', async () => {
  const department = await api.addDepartment();
  for (const reference of ['1001', '1002', '1003']) await (await addDay(department)).add(surgery(reference));
  await api.db.clinicDay.updateMany({ data: { date: new Date('2020-01-06') } });
  const [{ clinicId }] = await api.db.clinicDay.groupBy({
    by: 'clinicId',
    where: { patients: { some: {} } },
  });
  const unerased = () =>
    api.db.clinicDay.findMany({ where: { patients: { some: { reference: { not: null } } } } });

  const holder = await connect(api.services.settings.databaseUrl);
  onTestFinished(() => holder.end());
  await holder.query('BEGIN');
  await holder.query('SELECT FROM "Clinic" WHERE id = $1 FOR UPDATE', [clinicId]);
  const history = department.planner.fetch(`/files/clinics/Clinic_${clinicId}/history`, {
    method: 'POST',
    body: uploadOf('date,discipline\n2020-01-06,Surgery\n2020-01-06,Oncology\n'),
  });
  await expect(eraseReferences(api.services)).rejects.toThrow('This clinic is busy');
  expect(await (await history).text()).toContain('This clinic is busy');
  expect(await unerased()).toMatchObject([{ clinicId }]);

  await holder.query('ROLLBACK');
  await eraseReferences(api.services);
  expect(await unerased()).toEqual([]);
});

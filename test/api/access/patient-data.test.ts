// Who saw patient data, and from whom it is kept.
import { expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { addDay, DAY, dayOf, surgery } from '../../support/day-fixtures.ts';
import { addAdministrator } from './support.ts';

const api = useApi({}, {}, { worker: false });

const REFERENCE = '4471902';
const TUMOUR = 'Cholangiocarcinoma';

async function publishedDay() {
  const department = await api.addDepartment();
  const day = await addDay(department);
  await day.add(surgery(REFERENCE, { tumourType: TUMOUR }));
  await day.publish();
  const { token } = await department.viewer.mutate(
    'createApiKey',
    { departmentId: department.id, name: 'Desk', role: 'VIEWER' },
    'token',
  );
  return { ...department, ...day.key, program: api.client({ authorization: `Bearer ${token}` }) };
}

/** Each way in which a day's patients leave the server, as the text that arrives. */
function waysToSee({ clinicId, date }) {
  return {
    read: async (client) => JSON.stringify(await dayOf(client, { clinicId, date }).read()),
    download: async (client) =>
      (await client.fetch(`/files/clinics/${clinicId}/days/${date}/plan.csv`)).text(),
    async subscribe(client) {
      const events = client.subscribe(
        `subscription { clinicDayUpdated(clinicId: "${clinicId}", date: "${date}") { ${DAY} } }`,
      );
      for await (const event of events) return JSON.stringify(event);
    },
  };
}

test("each read, subscription and download of a day's patients makes one entry, which holds no reference", async () => {
  const day = await publishedDay();
  const { read, subscribe, download } = waysToSee(day);
  for (const see of [read, read, subscribe, subscribe, download]) await see(day.viewer);
  await read(day.program);
  await day.viewer.run(
    `{ clinicDay(clinicId: "${day.clinicId}", date: "${day.date}") { counts { patients } } }`,
  );

  const { accessLog } = await (await addAdministrator(api)).run(
    `{ administration { accessLog(search: "${day.viewer.email} small ${day.date}") {
      edges { node { kind userName apiKeyName address clinicName date } } } } }`,
  );
  const entry = {
    userName: 'Viewer',
    apiKeyName: null,
    address: '127.0.0.1',
    clinicName: 'Small clinic',
    date: day.date,
  };
  expect(accessLog.edges.map(({ node }) => node)).toEqual([
    { ...entry, kind: 'READ', apiKeyName: 'Desk' },
    ...['DOWNLOAD', 'SUBSCRIBE', 'READ', 'READ'].map((kind) => ({ ...entry, kind })),
  ]);
  expect(JSON.stringify(await api.db.accessEvent.findMany())).not.toContain(REFERENCE);
});

test('a department can keep references from its viewers and their keys, and from nobody else', async () => {
  const day = await publishedDay();
  const alsoPlanner = await api.addMember(day, ['VIEWER', 'PLANNER']);
  const ways = Object.values(waysToSee(day));
  for (const see of ways) expect(await see(day.viewer)).toContain(REFERENCE);

  await day.manager.mutate('hideReferences', { departmentId: day.id, hidden: true });
  for (const see of ways) {
    expect(await see(alsoPlanner)).toContain(REFERENCE);
    for (const text of [await see(day.viewer), await see(day.program)]) {
      expect(text).toContain('Patient 1');
      expect(text).not.toMatch(new RegExp(`${REFERENCE}|${TUMOUR}`));
    }
  }
});

test('a day that a viewer has open loses its references as soon as they are hidden', async () => {
  const { viewer, manager, id, clinicId, date } = await publishedDay();
  const events = viewer.subscribe(
    `subscription { day: clinicDayUpdated(clinicId: "${clinicId}", date: "${date}") { patients { reference } } }`,
  );
  expect((await events.next()).value.data.day.patients).toEqual([{ reference: REFERENCE }]);
  await manager.mutate('hideReferences', { departmentId: id, hidden: true });
  expect((await events.next()).value.data.day.patients).toEqual([{ reference: 'Patient 1' }]);
  await events.return();
});

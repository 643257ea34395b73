// The server remembers some things to save work. None of them may outlast a change, whoever makes it.
import { expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic, addDraft } from '../support/api-fixtures.ts';

const api = useApi({}, {}, { worker: false });

const WHO = '{ viewer { departments { id } } }';

test('a change that another process makes to a clinic shows in the next query', async () => {
  const department = await api.addDepartment();
  const clinic = await addClinic(department);
  await addApproved(department, clinic);
  const read = () =>
    department.viewer.run(
      `{ clinic(id: "${clinic.id}") { definition blueprintInForce { outdatedBy clinic { definition } } } }`,
    );
  expect((await read()).blueprintInForce.outdatedBy).toEqual([]);

  // Neither the revision nor the time of the last save gives this one away.
  await api.sql(
    `UPDATE "Clinic" SET definition = jsonb_set(definition, '{disciplines,0,minRegular}', '1') WHERE "departmentId" = $1`,
    [department.departmentId],
  );
  const { definition, blueprintInForce } = await read();
  expect(definition.disciplines[0].minRegular).toBe(1);
  expect(blueprintInForce.clinic.definition).toEqual(definition);
  expect(blueprintInForce.outdatedBy).toHaveLength(1);
});

test('a mutation sees the changes of those before it in the same request', async () => {
  const department = await api.addDepartment();
  const clinic = await addClinic(department);
  await addDraft(department, clinic);
  const archive = (archived) => `setClinicArchived(id: "${clinic.id}", archived: ${archived}) {
    ... on Clinic { blueprints(first: 1) { edges { node { clinic { archivedAt } } } } }
  }`;
  const { data } = await department.planner.request(`mutation { a: ${archive(true)} b: ${archive(false)} }`);
  const seen = Object.values(data).map(({ blueprints }) => blueprints.edges[0].node.clinic.archivedAt);
  expect(seen).toEqual([expect.any(String), null]);
});

test('a cookie that has worked loses its roles, and then its session, at once', async () => {
  const { viewer, id } = await api.addDepartment();
  expect(await viewer.run(WHO)).toEqual({ departments: [{ id }] });
  await api.sql('DELETE FROM "Membership" WHERE "userId" = $1', [viewer.userId]);
  expect(await viewer.run(WHO)).toEqual({ departments: [] });
  await api.sql('DELETE FROM "Session" WHERE "userId" = $1', [viewer.userId]);
  expect(await viewer.run(WHO)).toBeNull();
});

test('a token that has worked still needs its signature', async () => {
  const { viewer, planner } = await api.addDepartment();
  expect(await viewer.run(WHO)).not.toBeNull();
  const [token, signature] = [viewer, planner].map(({ headers }) => headers.cookie.split(/\.(?=[^.]*$)/));
  expect(await api.client({ cookie: `${token[0]}.${signature[1]}` }).run(WHO)).toBeNull();
});

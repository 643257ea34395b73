import { describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addClinic, addDraft, exampleClinic } from '../support/api-fixtures.ts';

const api = useApi();

const auditOf = async (client, id) =>
  (
    await client.run(
      'query ($id: ID!) { clinic(id: $id) { auditTrail { edges { node { actorName summary details } } } } }',
      { id },
    )
  ).auditTrail.edges.map(({ node }) => node);

describe('clinics', () => {
  test('a clinic file is stored with its defaults and read back', async () => {
    const department = await api.addDepartment();
    const file = exampleClinic('uneven');
    const { id } = await addClinic(department, file);
    const clinic = await department.viewer.run(
      'query ($id: ID!) { node(id: $id) { ... on Clinic { name definition department { id } } } }',
      { id },
    );
    expect(clinic).toMatchObject({ name: file.name, definition: file, department: { id: department.id } });
    expect(clinic.definition.disciplines[1].overtimeClinicians).toBe(1);
  });

  test('a bad clinic is refused with the place and the cause', async () => {
    const { id, planner } = await api.addDepartment();
    const definition = exampleClinic('hpb-current');
    definition.disciplines[0].share = 0.9;
    expect(await planner.mutate('createClinic', { departmentId: id, definition })).toMatchObject({
      __typename: 'InputError',
      issues: [{ path: ['disciplines'], message: 'the shares sum to 1.5792, but must sum to 1' }],
    });
  });

  test('pages run through the clinics by name, without gaps or repeats', async () => {
    const department = await api.addDepartment();
    for (const name of ['d', 'b', 'a', 'b', 'c'])
      await addClinic(department, { ...exampleClinic('two-disciplines'), name });
    const names = [];
    for (let after = null, more = true; more; ) {
      const page = await department.viewer.run(
        'query ($after: String) { clinics(first: 2, after: $after) { edges { node { name } } pageInfo { endCursor hasNextPage } } }',
        { after },
      );
      names.push(...page.edges.map(({ node }) => node.name));
      ({ endCursor: after, hasNextPage: more } = page.pageInfo);
    }
    expect(names).toEqual(['a', 'b', 'b', 'c', 'd']);
  });

  test('of two tabs that save one clinic, one wins and the other is told', async () => {
    const department = await api.addDepartment();
    const { id, revision, definition } = await addClinic(department);
    const saves = await Promise.all(
      [2, 3].map((nursePractitioners) =>
        department.planner.mutate(
          'saveClinic',
          { id, revision, definition: { ...definition, nursePractitioners } },
          'definition',
        ),
      ),
    );
    const winner = saves.find((save) => save.__typename === 'Clinic');
    expect(saves.find((save) => save !== winner)).toMatchObject({
      __typename: 'StaleError',
      currentRevision: 2,
    });
    const [edit, creation, ...others] = await auditOf(department.viewer, id);
    expect(edit).toMatchObject({ actorName: 'Planner', summary: 'Edited the clinic' });
    expect(edit.details).toContain(`NPs: 1 → ${winner.definition.nursePractitioners}`);
    expect([creation.summary, others]).toEqual(['Created the clinic', []]);
  });

  test('an archived clinic leaves the list, keeps its versions and takes no changes until restored', async () => {
    const department = await api.addDepartment();
    const { planner } = department;
    const clinic = await addClinic(department);
    const draft = await addDraft(department, clinic);
    const listed = async (archived) =>
      (await planner.run(`{ clinics(archived: ${archived}) { edges { node { id } } } }`)).edges.length;

    await planner.mutate('setClinicArchived', { id: clinic.id, archived: true });
    expect([await listed(false), await listed(true)]).toEqual([0, 1]);
    expect(await planner.run(`{ blueprint(id: "${draft.id}") { version } }`)).toEqual({ version: 1 });
    expect(await planner.mutate('submitBlueprint', { id: draft.id })).toMatchObject({
      __typename: 'ConflictError',
    });
    expect(await planner.mutate('startSolve', { clinicId: clinic.id })).toMatchObject({
      __typename: 'ConflictError',
    });

    await planner.mutate('setClinicArchived', { id: clinic.id, archived: false });
    expect(await planner.mutate('submitBlueprint', { id: draft.id })).toMatchObject({
      __typename: 'Blueprint',
    });
  });

  test.each(['', 'nonsense', 'Clinic_\0', `Clinic_${'x'.repeat(500)}`])(
    'the id %j reads as not found',
    async (id) => {
      const { viewer } = await api.addDepartment();
      expect(
        await viewer.request('query ($id: ID!) { clinic(id: $id) { id } node(id: $id) { id } }', { id }),
      ).toEqual({
        data: { clinic: null, node: null },
      });
    },
  );

  test('the database keeps the audit trail append-only', async () => {
    await addClinic(await api.addDepartment());
    for (const statement of [
      'UPDATE "AuditEvent" SET summary = \'\'',
      'DELETE FROM "AuditEvent"',
      'TRUNCATE "AuditEvent"',
    ]) {
      await expect(api.sql(statement)).rejects.toThrow('append-only');
    }
  });

  test('a change whose audit entry cannot be written does not happen', async () => {
    const department = await api.addDepartment();
    const { id, revision, definition } = await addClinic(department);
    await api.sql(
      `ALTER TABLE "AuditEvent" ADD CONSTRAINT broken CHECK (action <> 'clinic.edited') NOT VALID`,
    );
    const save = department.planner.mutate('saveClinic', {
      id,
      revision,
      definition: { ...definition, name: 'Renamed' },
    });
    await expect(save).rejects.toThrow(/^Unexpected error\.$/);
    await api.sql('ALTER TABLE "AuditEvent" DROP CONSTRAINT broken');
    expect(await department.viewer.run(`{ clinic(id: "${id}") { name } }`)).toEqual({
      name: definition.name,
    });
  });
});

describe('weight profiles', () => {
  const weights = { overtime: 1, waiting: 4, idle: 1 };

  test('are created, edited against their revision, and archived', async () => {
    const department = await api.addDepartment();
    const { id: departmentId, planner } = department;
    const { id } = await planner.mutate('createWeightProfile', { departmentId, name: 'Waits', weights });
    const edit = { id, revision: 1, name: 'Short waits', weights: { ...weights, idle: 0 } };
    expect(await planner.mutate('saveWeightProfile', edit, 'name weights { idle }')).toMatchObject({
      name: 'Short waits',
      weights: { idle: 0 },
    });
    expect(await planner.mutate('saveWeightProfile', edit)).toMatchObject({ __typename: 'StaleError' });

    await planner.mutate('setWeightProfileArchived', { id, archived: true });
    expect(
      await planner.run(`{ department(id: "${departmentId}") { weightProfiles { edges { cursor } } } }`),
    ).toEqual({ weightProfiles: { edges: [] } });
    const clinic = await addClinic(department);
    expect(await planner.mutate('startSolve', { clinicId: clinic.id, weightProfileId: id })).toMatchObject({
      __typename: 'ConflictError',
    });
  });

  test('refuse a taken name and weights that are all 0', async () => {
    const { id: departmentId, planner } = await api.addDepartment();
    const create = (input) =>
      planner.mutate('createWeightProfile', { departmentId, name: 'Waits', weights, ...input });
    await create({});
    expect((await create({})).issues[0].path).toEqual(['name']);
    expect(
      (await create({ name: 'None', weights: { overtime: 0, waiting: 0, idle: 0 } })).issues[0].path,
    ).toEqual(['weights']);
  });

  test("another department's profile, or another clinic's version, cannot be borrowed", async () => {
    const [ours, theirs] = [await api.addDepartment(), await api.addDepartment()];
    const profile = await theirs.planner.mutate('createWeightProfile', {
      departmentId: theirs.id,
      name: 'Waits',
      weights,
    });
    const parent = await addDraft(theirs, await addClinic(theirs));
    const { id: clinicId } = await addClinic(ours);
    for (const borrowed of [{ weightProfileId: profile.id }, { parentId: parent.id }]) {
      expect(await ours.planner.mutate('startSolve', { clinicId, ...borrowed })).toMatchObject({
        __typename: 'NotFoundError',
      });
      expect(
        await ours.planner.mutate('createDraft', { clinicId, regular: parent.regular, ...borrowed }),
      ).toMatchObject({ __typename: 'NotFoundError' });
    }
  });
});

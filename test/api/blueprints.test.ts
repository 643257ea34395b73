import { addDays, evaluate, parseClinic, punctualWait } from '@clinic-blueprint/solver';
import { describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic, addDraft, addProposal } from '../support/api-fixtures.ts';

const api = useApi();

const BEST = { Surgery: [1, 0, 0, 0, 1], 'Medical oncology': [1, 0, 0, 1, 0] };

async function setUp() {
  const department = await api.addDepartment();
  const clinic = await addClinic(department);
  const read = ({ id }, selection) => department.viewer.run(`{ blueprint(id: "${id}") { ${selection} } }`);
  const inForce = async (on) =>
    (
      await department.viewer.run(
        `{ clinic(id: "${clinic.id}") { blueprintInForce(on: "${on}") { version } } }`,
      )
    ).blueprintInForce?.version;
  const edit = (change) =>
    department.planner.mutate('saveClinic', {
      id: clinic.id,
      revision: 1,
      definition: { ...clinic.definition, ...change },
    });
  return { ...department, department, clinic, read, inForce, edit };
}

const typesOf = (results) => results.map(({ __typename }) => __typename).sort();

describe('drafts', () => {
  test('are numbered without gaps, also when made at once', async () => {
    const { department, clinic } = await setUp();
    const drafts = await Promise.all([1, 2, 3, 4].map(() => addDraft(department, clinic)));
    expect(drafts.map(({ version }) => version).sort()).toEqual([1, 2, 3, 4]);
  });

  test('are evaluated again when edited, until they are submitted', async () => {
    const { department, planner, clinic } = await setUp();
    const { id } = await addDraft(department, clinic);
    const edited = await planner.mutate(
      'updateDraft',
      { id, revision: 1, regular: BEST },
      'evaluation { expected { cost } }',
    );
    expect(edited.evaluation.expected.cost).toBeCloseTo(2.4375, 9);
    expect(await planner.mutate('updateDraft', { id, revision: 1, note: 'Late' })).toMatchObject({
      __typename: 'StaleError',
    });
    expect(await planner.mutate('submitBlueprint', { id, revision: 1 })).toMatchObject({
      __typename: 'StaleError',
    });
    await planner.mutate('submitBlueprint', { id, revision: 2 });
    expect(await planner.mutate('updateDraft', { id, revision: 2, note: 'Late' })).toMatchObject({
      __typename: 'ConflictError',
    });
  });

  test('refuse a grid that books more than the staff', async () => {
    const { planner, clinic } = await setUp();
    const { issues } = await planner.mutate('createDraft', {
      clinicId: clinic.id,
      regular: { ...BEST, Surgery: [1, 0, 2, 0, 1] },
    });
    expect(issues).toEqual([
      { path: ['regular', 'Surgery', '2'], message: expect.stringContaining('books 2 at 14:00') },
    ]);
  });
});

describe('approval', () => {
  test('each date has the version that started last, and future approvals leave earlier days alone', async () => {
    const { department, clinic, inForce, read } = await setUp();
    const day = (n) => addDays(clinic.today, n);
    const first = await addApproved(department, clinic);
    const late = await addApproved(department, clinic, { from: day(90) });
    await addApproved(department, clinic, { from: day(30) });
    expect(await Promise.all([-1, 0, 29, 30, 89, 90].map((n) => inForce(day(n))))).toEqual([
      undefined,
      1,
      1,
      3,
      3,
      2,
    ]);
    expect(await read(first, 'inForce effectiveUntil decidedBy { name }')).toEqual({
      inForce: true,
      effectiveUntil: day(29),
      decidedBy: { name: 'Manager' },
    });
    expect(await read(late, 'inForce effectiveUntil')).toEqual({ inForce: false, effectiveUntil: null });
  });

  test('can be revoked until it starts', async () => {
    const { department, manager, clinic, inForce } = await setUp();
    const from = addDays(clinic.today, 30);
    const [started, coming] = [
      await addApproved(department, clinic),
      await addApproved(department, clinic, { from }),
    ];
    expect(await manager.mutate('revokeApproval', { id: started.id })).toMatchObject({
      __typename: 'ConflictError',
    });
    expect(await manager.mutate('revokeApproval', { id: coming.id }, 'status')).toMatchObject({
      status: 'WITHDRAWN',
    });
    expect(await inForce(from)).toBe(1);
    await addApproved(department, clinic, { from });
    expect(await inForce(from)).toBe(3);
  });

  test("the inbox's next page misses nothing when the last proposal of this page has been decided", async () => {
    const { department, manager, clinic } = await setUp();
    for (let i = 0; i < 4; i++) await addProposal(department, clinic);
    const page = (after) =>
      manager.run(
        'query ($after: String) { blueprints(status: [SUBMITTED], first: 2, after: $after) { edges { cursor node { id version } } } }',
        { after },
      );
    const last = (await page(null)).edges.at(-1);
    await manager.mutate('rejectBlueprint', { id: last.node.id, reason: 'No' });
    expect((await page(last.cursor)).edges.map(({ node }) => node.version)).toEqual([2, 1]);
  });

  test('cannot start in the past', async () => {
    const { department, manager, clinic } = await setUp();
    const { id } = await addProposal(department, clinic);
    expect(
      (await manager.mutate('approveBlueprint', { id, from: addDays(clinic.today, -1) })).issues[0].path,
    ).toEqual(['from']);
  });

  test('is refused to whoever made, edited or submitted the version', async () => {
    const { department, planner, clinic } = await setUp();
    const both = await api.addMember(department, ['PLANNER', 'MANAGER']);
    const authored = await addDraft({ planner: both }, clinic);
    const [edited, submitted] = [await addDraft(department, clinic), await addDraft(department, clinic)];
    await both.mutate('updateDraft', { id: edited.id, revision: 1, regular: BEST });
    for (const [{ id }, submitter] of [
      [authored, planner],
      [edited, planner],
      [submitted, both],
    ]) {
      await submitter.mutate('submitBlueprint', { id });
      expect(await both.mutate('approveBlueprint', { id, from: clinic.today })).toMatchObject({
        __typename: 'ForbiddenError',
      });
    }
  });

  test('a rejection needs a reason, and the way on is a copy', async () => {
    const { department, planner, manager, clinic } = await setUp();
    const { id, regular } = await addProposal(department, clinic);
    expect((await manager.mutate('rejectBlueprint', { id, reason: ' ' })).issues[0].path).toEqual(['reason']);
    expect(
      await manager.mutate('rejectBlueprint', { id, reason: 'Too idle' }, 'status rejectionReason'),
    ).toMatchObject({ status: 'REJECTED', rejectionReason: 'Too idle' });
    expect(await planner.mutate('submitBlueprint', { id })).toMatchObject({ __typename: 'ConflictError' });
    expect(
      await planner.mutate('copyBlueprint', { id }, 'version status regular parent { id }'),
    ).toMatchObject({ version: 2, status: 'DRAFT', regular, parent: { id } });
  });

  test('a withdrawn proposal leaves the inbox and cannot be approved', async () => {
    const { department, planner, manager, clinic } = await setUp();
    const { id } = await addProposal(department, clinic);
    const inbox = async () =>
      (await manager.run('{ blueprints(status: [SUBMITTED]) { edges { node { id } } } }')).edges;
    expect(await inbox()).toEqual([{ node: { id } }]);
    await planner.mutate('withdrawBlueprint', { id });
    expect(await inbox()).toEqual([]);
    expect((await manager.mutate('approveBlueprint', { id, from: clinic.today })).message).toBe(
      'Version 1 has already been withdrawn.',
    );
  });

  test('has a comment thread, oldest first', async () => {
    const { department, planner, manager, clinic, read } = await setUp();
    const { id } = await addProposal(department, clinic);
    await manager.mutate('commentOnBlueprint', { id, text: 'Why <b>14:00</b>?' });
    await planner.mutate('commentOnBlueprint', { id, text: 'It halves the waiting.' });
    const { comments } = await read({ id }, 'comments { edges { node { text author { name } } } }');
    expect(comments.edges.map(({ node }) => `${node.author.name}: ${node.text}`)).toEqual([
      'Manager: Why <b>14:00</b>?',
      'Planner: It halves the waiting.',
    ]);
  });
});

describe('editing the clinic', () => {
  test("gives a patient's wait on the clinic that each evaluation is of", async () => {
    const { department, clinic, read, edit } = await setUp();
    const draft = await addDraft(department, clinic, BEST);
    const wait = 'walkInWait { mean p90 }';
    await edit({ nursePractitioners: 2 });
    const { evaluation, evaluationToday } = await read(
      draft,
      `evaluation { ${wait} } evaluationToday { ${wait} }`,
    );
    const waitOn = (change, patients) => {
      const own = parseClinic({ ...clinic.definition, ...change });
      const mean = evaluate(own, { regular: BEST }).expected.waiting / patients;
      return { walkInWait: { mean: expect.closeTo(mean, 9), p90: punctualWait(own, { regular: BEST }).p90 } };
    };
    expect([evaluation, evaluationToday]).toEqual([waitOn({}, 4), waitOn({ nursePractitioners: 2 }, 8)]);
    expect(evaluationToday.walkInWait.p90).toBeGreaterThan(evaluation.walkInWait.p90);
  });

  test("outdates a version, says in what, and leaves its definition and today's measures apart", async () => {
    const { department, clinic, read, edit } = await setUp();
    const draft = await addDraft(department, clinic, BEST);
    const change = { nursePractitioners: 2, weights: { overtime: 3, waiting: 1, idle: 1 } };
    await edit({ ...change, name: 'Renamed' });
    const now = await read(
      draft,
      'outdatedBy definition evaluation { expected { cost } } evaluationToday { expected { cost } }',
    );
    expect(now.outdatedBy).toEqual([
      'NPs: 1 → 2',
      'Patients per clinic day: 4 → 8',
      'Weight of overtime: 1 → 3',
    ]);
    expect(now.definition).toEqual(clinic.definition);
    expect(now.evaluation.expected.cost).toBeCloseTo(2.4375, 9);
    expect(now.evaluationToday.expected.cost).toBe(
      evaluate(parseClinic({ ...clinic.definition, ...change }), { regular: BEST }).expected.cost,
    );
  });

  test('bars approving a version that no longer fits', async () => {
    const { department, manager, clinic, read, edit } = await setUp();
    const { id } = await addProposal(department, clinic);
    await edit({ slots: 6 });
    expect(await read({ id }, 'evaluationToday { scenarios }')).toEqual({ evaluationToday: null });
    expect((await manager.mutate('approveBlueprint', { id, from: clinic.today })).message).toContain(
      'does not fit',
    );
  });
});

test('a version made for other clock times cannot be approved', async () => {
  const { department, manager, clinic, edit } = await setUp();
  const { id } = await addProposal(department, clinic);
  await edit({ start: '09:00' });
  expect((await manager.mutate('approveBlueprint', { id, from: clinic.today })).message).toContain(
    'start at 13:00',
  );
});

describe('races', () => {
  test('of two managers who decide at once, one does', async () => {
    const { department, manager, secondManager, clinic, read } = await setUp();
    const { id } = await addProposal(department, clinic);
    const decisions = await Promise.all([
      manager.mutate('approveBlueprint', { id, from: clinic.today }, 'status'),
      secondManager.mutate('rejectBlueprint', { id, reason: 'No' }, 'status'),
    ]);
    expect(typesOf(decisions)).toEqual(['Blueprint', 'ConflictError']);
    expect((await read({ id }, 'status')).status).toBe(decisions.find(({ status }) => status).status);
  });

  test('of two versions approved for one date, one is', async () => {
    const { department, manager, secondManager, clinic } = await setUp();
    const [a, b] = [await addProposal(department, clinic), await addProposal(department, clinic)];
    const approvals = await Promise.all([
      manager.mutate('approveBlueprint', { id: a.id, from: clinic.today }),
      secondManager.mutate('approveBlueprint', { id: b.id, from: clinic.today }),
    ]);
    expect(typesOf(approvals)).toEqual(['Blueprint', 'ConflictError']);
  });

  test('a double click on Submit submits once', async () => {
    const { department, planner, clinic } = await setUp();
    const { id } = await addDraft(department, clinic);
    expect(typesOf(await Promise.all([1, 2].map(() => planner.mutate('submitBlueprint', { id }))))).toEqual([
      'Blueprint',
      'Blueprint',
    ]);
    const { auditTrail } = await planner.run(
      `{ clinic(id: "${clinic.id}") { auditTrail { edges { node { action } } } } }`,
    );
    expect(auditTrail.edges.map(({ node }) => node.action)).toEqual([
      'blueprint.submitted',
      'blueprint.created',
      'clinic.created',
    ]);
  });
});

test('the database itself keeps the rules', async () => {
  const { department, clinic, secondManager } = await setUp();
  const approved = await addApproved(department, clinic);
  const proposal = await addProposal(department, clinic);
  const update = ({ id }, changes) =>
    api.sql(`UPDATE "Blueprint" SET ${changes} WHERE id = '${id.split('_')[1]}'`);
  const approve = (by, from) =>
    update(
      proposal,
      `status = 'APPROVED', "decidedAt" = now(), "decidedById" = ${by}, "effectiveFrom" = '${from}'`,
    );
  const other = `'${secondManager.userId}'`;

  await expect(update(proposal, `places = '{}'`)).rejects.toThrow('never changes');
  await expect(update(approved, `"effectiveFrom" = "effectiveFrom" + 1`)).rejects.toThrow('never changes');
  await expect(approve(other, clinic.today)).rejects.toThrow('Blueprint_clinicId_effectiveFrom_key');
  await expect(approve(other, '2020-01-01')).rejects.toThrow('Blueprint_not_backdated');
  await expect(approve('"authorId"', '2999-01-01')).rejects.toThrow('Blueprint_not_approved_by_own_maker');
});

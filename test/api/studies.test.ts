import { averageBlueprint, evaluate, meanPatients, parseClinic } from '@clinic-blueprint/solver';
import { describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic, addDraft, exampleClinic, followSolve } from '../support/api-fixtures.ts';
import { finish, follow, local } from '../support/decision-fixtures.ts';

const api = useApi({ WORKER_CONCURRENCY: '1', MAX_QUEUED_SOLVES: '12' });

const RESULT = 'result { regular evaluation { expected { cost waiting idle } } }';
const SOLVES = `solves { id label status definition meanPostponed ${RESULT} }`;
const expected = (solve) => solve.result.evaluation.expected;

async function setUp(name = 'two-disciplines') {
  const department = await api.addDepartment();
  return { ...department, department, clinic: await addClinic(department, exampleClinic(name)) };
}

describe('trade-offs', () => {
  test('one action solves under every profile and a spread, and a point becomes a draft', async () => {
    const { department, planner, viewer, clinic } = await setUp();
    const inForce = await addApproved(department, clinic);
    const weights = { overtime: 2, waiting: 8, idle: 2 };
    const profile = await planner.mutate('createWeightProfile', {
      departmentId: department.id,
      name: 'Short waits',
      weights,
    });
    const start = () => planner.mutate('startTradeOff', { clinicId: clinic.id });
    const [study, again] = await Promise.all([start(), start()]);
    expect(again.id).toBe(study.id);

    const states = await follow(
      viewer,
      study,
      `blueprint { id } blueprintEvaluation { expected { cost } } ${SOLVES}`,
    );
    const { status, solves, blueprint, blueprintEvaluation } = states.at(-1);
    expect(states.map((state) => state.status)).toContain('RUNNING');
    expect(status).toBe('DONE');
    const point = Object.fromEntries(solves.map((solve) => [solve.label, solve]));
    expect(Object.keys(point)).toHaveLength(9);
    expect(point['Waiting × 4'], 'it has the proportions of the profile').toBeUndefined();
    expect(expected(point['Waiting × 16']).waiting).toBeLessThan(expected(point['Idle time × 16']).waiting);
    expect(expected(point['Waiting × 16']).idle).toBeGreaterThan(expected(point['Idle time × 16']).idle);
    expect(blueprint.id).toBe(inForce.id);
    expect(blueprintEvaluation.expected.cost).toBe(expected(point['Average day']).cost);
    expect(await api.db.blueprint.count({ where: { clinicId: local(clinic.id) } })).toBe(1);

    const selection = 'version status regular definition weightProfile { id } parent { id } outdatedBy';
    const choose = () => planner.mutate('draftTradeOff', { solveId: point['Short waits'].id }, selection);
    const [draft, twin] = await Promise.all([choose(), choose()]);
    expect(twin.id).toBe(draft.id);
    expect(draft).toMatchObject({
      version: 2,
      status: 'DRAFT',
      regular: point['Short waits'].result.regular,
      definition: { weights },
      weightProfile: { id: profile.id },
      parent: { id: inForce.id },
      outdatedBy: [],
    });
  });

  test('a batch does not starve a single solve, and Cancel ends what is left of it', async () => {
    const [busy, other] = [await setUp('large'), await setUp()];
    const study = await busy.planner.mutate('startTradeOff', { clinicId: busy.clinic.id }, 'solves { id }');
    await followSolve(busy.planner, study.solves[0].id);

    const single = await other.planner.mutate('startSolve', { clinicId: other.clinic.id });
    expect((await followSolve(other.planner, single.id)).at(-1).status).toBe('DONE');

    const variants = [1, 2, 3, 4, 5].map((patients) => ({ label: 'Busier', patients }));
    const refused = await busy.planner.mutate('startWhatIf', { clinicId: busy.clinic.id, variants });
    expect(refused.message).toContain('12 solves under way');
    expect(await api.db.solve.count({ where: { clinicId: local(busy.clinic.id) } })).toBe(9);

    const { status, solves } = await busy.planner.mutate('cancelStudy', { id: study.id }, `status ${SOLVES}`);
    expect(status).toBe('CANCELLED');
    expect(solves[0].result).not.toBeNull();
    expect(solves.filter((solve) => solve.status === 'CANCELLED').length).toBeGreaterThanOrEqual(7);
    expect(await busy.planner.mutate('draftTradeOff', { solveId: solves.at(-1).id })).toMatchObject({
      message: 'That solve has no result.',
    });
  });

  test('a study with more solves than may be queued is refused, with the cause', async () => {
    const { planner, departmentId, clinic } = await setUp();
    await api.db.weightProfile.createMany({
      data: [3, 5, 7, 9].map((idle) => ({
        departmentId,
        name: `Idle ${idle}`,
        overtime: 1,
        waiting: 1,
        idle,
      })),
    });
    const refused = await planner.mutate('startTradeOff', { clinicId: clinic.id });
    expect(refused.message).toContain('This takes 13 solves, and a department can have 12 under way');
    expect(await api.db.solve.count({ where: { clinicId: local(clinic.id) } })).toBe(0);
  });
});

describe('what if', () => {
  test('solves copies beside the clinic, and does not touch it', async () => {
    const { planner, clinic } = await setUp('hpb-current');
    const variants = [
      { label: 'Another NP', nursePractitioners: 1 },
      { label: 'Busier', patients: 3, clinicians: [{ discipline: 'Surgery', change: -1 }] },
      { label: 'Growth', definition: { ...exampleClinic('hpb-growth'), weights: { idle: 9 } } },
    ];
    const study = await planner.mutate('startWhatIf', { clinicId: clinic.id, variants });
    const { solves, clinic: after } = await finish(
      planner,
      study,
      `${SOLVES} clinic { revision definition }`,
    );
    const [asItIs, anotherNp, busier, growth] = solves;

    expect(meanPatients(anotherNp.definition)).toBe(16);
    expect(expected(anotherNp).cost).toBeLessThan(expected(asItIs).cost);
    expect([busier.meanPostponed, busier.definition.disciplines[0].clinicians]).toEqual([3, 1]);
    expect(expected(growth).cost / expected(asItIs).cost).toBeCloseTo(1.43, 1);
    expect(after).toEqual({ revision: 1, definition: clinic.definition });
    expect((await planner.mutate('draftTradeOff', { solveId: growth.id })).__typename).toBe('ConflictError');
  });

  test('a variant that cannot be is named', async () => {
    const { planner, clinic } = await setUp();
    const variants = [{ label: 'Fine' }, { label: 'None left', nursePractitioners: -2 }];
    expect((await planner.mutate('startWhatIf', { clinicId: clinic.id, variants })).issues).toEqual([
      { path: ['variants', '1', 'nursePractitioners'], message: 'cannot be 2 fewer: the clinic has 1' },
    ]);
  });
});

describe('editing by hand', () => {
  const preview = (client, id, regular, selection) =>
    client.request(
      `query ($id: ID!, $regular: Grid) { blueprintPreview(blueprintId: $id, regular: $regular) { ${selection} } }`,
      {
        id,
        regular,
      },
    );
  const bestSolve = (client, { id }) =>
    client.run(`query ($id: ID!) { bestSolve(blueprintId: $id) { ${RESULT} } }`, { id });

  test('a preview gives the exact measures, toggles and bad days of an unsaved grid', async () => {
    const { department, viewer, clinic } = await setUp();
    const draft = await addDraft(department, clinic);
    const regular = { Surgery: [1, 0, 0, 0, 0], 'Medical oncology': [1, 1, 1, 1, 1] };
    const { data } = await preview(
      viewer,
      draft.id,
      regular,
      `evaluation { expected { cost } } toggleCosts { toggles { discipline slot toHeld } }
       risk { disciplines { overtimeChance } }`,
    );
    const { evaluation, toggleCosts, risk } = data.blueprintPreview;
    const definition = parseClinic(clinic.definition);
    expect(evaluation.expected.cost).toBe(evaluate(definition, { regular }).expected.cost);
    expect(toggleCosts.toggles).toHaveLength(8);
    expect(toggleCosts.toggles[0]).toEqual({ discipline: 'Surgery', slot: 2, toHeld: false });
    expect(risk.disciplines[0].overtimeChance).toBe(0);
    expect(risk.disciplines[1].overtimeChance).toBeCloseTo(1 - 0.5 ** 4, 9);
    expect((await preview(viewer, draft.id, null, 'regular agenda')).data.blueprintPreview).toEqual(
      averageBlueprint(definition),
    );

    const { errors } = await preview(viewer, draft.id, { ...regular, Surgery: [1, 2, 0, 0, 0] }, 'regular');
    expect(errors[0].message).toContain('regular.Surgery[1]: books 2');
  });

  test('locked places stay, and only a solve without locks counts as the best', async () => {
    const { department, planner, clinic } = await setUp();
    const draft = await addDraft(department, clinic);
    const complete = async (locks) => {
      const study = await planner.mutate('startCompletion', { blueprintId: draft.id, ...locks });
      return (await finish(planner, study, SOLVES)).solves[0];
    };
    const locked = await complete({
      lockedRegular: { Surgery: [0, 1, 1, 0, 0] },
      lockedHeld: { Surgery: [0, 0, 0, 0, 1] },
    });
    expect(locked.result.regular.Surgery).toEqual([1, 1, 1, expect.any(Number), 0]);
    expect(await bestSolve(planner, draft)).toBeNull();

    await complete({});
    expect(expected(await bestSolve(planner, draft)).cost).toBeCloseTo(2.4375, 9);
    expect(expected(locked).cost).toBeGreaterThan(2.4375);
    const refused = await planner.mutate('startCompletion', {
      blueprintId: draft.id,
      lockedHeld: { Surgery: 1 },
    });
    expect(refused.issues[0].path).toEqual(['lockedHeld', 'Surgery']);
  });
});

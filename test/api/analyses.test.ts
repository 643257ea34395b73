import { addDays, disciplineShares, parseClinic, simulate } from '@clinic-blueprint/solver';
import pg from 'pg';
import { describe, expect, test, vi } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic, addDraft, exampleClinic, followSolve } from '../support/api-fixtures.ts';
import { addClinicWithPast, DRIFTED_DAYS, finish, local } from '../support/decision-fixtures.ts';

const api = useApi({ WORKER_CONCURRENCY: '1' });

describe('the stress test', () => {
  const stressTests = (client, { id }) =>
    client.run('query ($id: ID!) { stressTests(blueprintId: $id) { id } }', { id });

  test('gives what the library gives, once for the same settings and grid', async () => {
    const department = await api.addDepartment();
    const { manager, planner } = department;
    const clinic = await addClinic(department);
    const draft = await addDraft(department, clinic);
    const settings = { durationCv: 0.3, noShow: 0.1, days: 300, seed: 4 };
    const start = () => manager.mutate('startStressTest', { blueprintId: draft.id, ...settings });
    const test = await start();
    const { simulation } = await finish(
      manager,
      test,
      'simulation { waiting { mean variance low high } peakWaitingRoomMax }',
    );

    const { intervals, peakWaitingRoom } = simulate(parseClinic(clinic.definition), draft, settings);
    expect(simulation.waiting.mean).toBeCloseTo(intervals.waiting.mean, 12);
    expect(simulation.waiting.high).toBeCloseTo(intervals.waiting.high, 12);
    expect(simulation.peakWaitingRoomMax).toBe(peakWaitingRoom.max);
    expect((await start()).id).toBe(test.id);
    expect(await stressTests(planner, draft)).toEqual([{ id: test.id }]);

    const regular = { ...draft.regular, Surgery: [1, 0, 0, 0, 0] };
    await planner.mutate('updateDraft', { id: draft.id, revision: 1, regular });
    expect(await stressTests(planner, draft)).toEqual([]);
  });

  test('shows progress, and Cancel frees the worker', async () => {
    const department = await api.addDepartment();
    const { planner } = department;
    const { id: blueprintId } = await addDraft(
      department,
      await addClinic(department, exampleClinic('large')),
    );
    const { id } = await planner.mutate('startStressTest', { blueprintId, days: 1_000_000, durationCv: 0.5 });
    const states = [];
    const query =
      'subscription ($id: ID!) { analysisUpdated(id: $id) { status progress simulation { __typename } } }';
    for await (const { data } of planner.subscribe(query, { id })) {
      states.push(data.analysisUpdated);
      if (data.analysisUpdated.progress > 0) await planner.mutate('cancelAnalysis', { id });
    }
    expect(states.at(-1)).toMatchObject({ status: 'CANCELLED', simulation: null });
    const next = await planner.mutate('startStressTest', { blueprintId, days: 2 });
    expect((await finish(planner, next)).status).toBe('DONE');
  });

  test('refuses a setting out of range', async () => {
    const department = await api.addDepartment();
    const { id: blueprintId } = await addDraft(department, await addClinic(department));
    const { issues } = await department.planner.mutate('startStressTest', { blueprintId, noShow: 10 });
    expect(issues).toEqual([{ path: ['noShow'], message: 'must be at most 1' }]);
  });
});

describe('drift', () => {
  const drift = (client, { id }, selection) =>
    client.run(`query ($id: ID!) { drift(clinicId: $id) { ${selection} } }`, { id });
  const flags = (client) => client.run('{ driftFlags { clinic { id } yearOld savingMinutes } }');
  const check = async ({ planner }, clinic) =>
    (
      await finish(
        planner,
        await planner.mutate('checkDrift', { clinicId: clinic.id }),
        'redesign { savingMinutes }',
      )
    ).redesign;
  const BEST = { Surgery: [1, 0, 0, 0, 1], 'Medical oncology': [1, 0, 0, 1, 0] };

  test('compares past days with what the version assumed, and leaves out today, empty lists and older years', async () => {
    const department = await api.addDepartment();
    const days = [{ Surgery: 3, 'Medical oncology': 3 }, { Surgery: 2 }];
    const clinic = await addClinicWithPast(department, api, { age: 400, days });
    await clinic.addDay(0, { Surgery: 9 });
    await clinic.addDay(5, {});
    await clinic.addDay(366, { Surgery: 9 });
    const both = '{ assumed recorded }';
    const report = await drift(
      department.viewer,
      clinic,
      `days meanPatients ${both} disciplines { patients share ${both} } demand { patients share ${both} }`,
    );
    expect(report).toMatchObject({ days: 2, meanPatients: { assumed: 4, recorded: 4 } });
    expect(report.disciplines[0]).toEqual({
      patients: 5,
      share: { assumed: expect.closeTo(0.5), recorded: 0.625 },
    });
    expect(report.demand.map(({ patients, share }) => [patients, share.assumed, share.recorded])).toEqual([
      [2, 0, 0.5],
      [3, 0, 0],
      [4, 1, 0],
      [5, 0, 0],
      [6, 0, 0.5],
    ]);
    const refused = await department.planner.mutate('checkDrift', { clinicId: clinic.id });
    expect(refused.message).toContain('takes 8 past clinic days, and there are 2');
  });

  test('flags a real saving or a year of service, until a version for the recorded days is approved', async () => {
    const department = await api.addDepartment();
    const asAssumed = [0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4].map((n) => ({
      Surgery: n,
      'Medical oncology': 4 - n,
    }));
    const steady = await addClinicWithPast(department, api, { age: 364, days: asAssumed, regular: BEST });
    const drifted = await addClinicWithPast(department, api, { regular: BEST });
    const old = await addClinicWithPast(department, api, { age: 365, days: [] });

    expect((await check(department, steady)).savingMinutes).toBeCloseTo(0, 6);
    // It holds six places for one patient, where one would do.
    const savingMinutes = 5 * drifted.definition.slotMinutes;
    expect(await check(department, drifted)).toEqual({ savingMinutes });
    expect(await flags(department.manager)).toEqual([
      { clinic: { id: drifted.id }, yearOld: false, savingMinutes },
      { clinic: { id: old.id }, yearOld: true, savingMinutes: null },
    ]);

    await addApproved(department, drifted, { from: addDays(drifted.today, 60) });
    await department.planner.mutate('setClinicArchived', { id: old.id, archived: true });
    expect(await flags(department.manager)).toMatchObject([{ clinic: { id: drifted.id } }]);

    const { planner } = department;
    const warning = 'driftFlag { days recordedPatients }';
    const outdated = await planner.mutate('startSolve', { clinicId: drifted.id }, warning);
    expect(outdated.driftFlag).toEqual({ days: 12, recordedPatients: 1 });
    const redesign = await planner.mutate(
      'redesignFromHistory',
      { clinicId: drifted.id, revision: 1 },
      warning,
    );
    expect(redesign.driftFlag).toBeNull();
    const { blueprint } = (await followSolve(planner, redesign.id, 'blueprint { id }')).at(-1);
    await planner.mutate('submitBlueprint', blueprint);
    await department.manager.mutate('approveBlueprint', { ...blueprint, from: addDays(drifted.today, 70) });
    expect(await flags(department.manager)).toEqual([]);
  });

  test('the warning counts the patients who found no NP place too', async () => {
    const department = await api.addDepartment();
    const days = Array.from({ length: 8 }, () => ({ Surgery: 7 }));
    const clinic = await addClinicWithPast(department, api, { days, regular: BEST });
    await check(department, clinic);
    expect(await department.manager.run('{ driftFlags { recordedPatients } }')).toEqual([
      { recordedPatients: 7 },
    ]);
  });

  test('days count across versions and renames, without the patients of a discipline that is gone', async () => {
    const department = await api.addDepartment();
    const { planner } = department;
    const clinic = await addClinicWithPast(department, api, { days: [...DRIFTED_DAYS, { Urology: 2 }] });
    await addApproved(department, clinic);
    const definition = JSON.parse(
      JSON.stringify(clinic.definition).replaceAll('Medical oncology', 'Oncology'),
    );
    await planner.mutate('saveClinic', { id: clinic.id, revision: 1, definition });

    const started = await planner.mutate('checkDrift', { clinicId: clinic.id }, 'blueprint { version }');
    expect(started.blueprint.version).toBe(2);
    expect((await finish(planner, started, 'redesign { days }')).redesign).toEqual({ days: 13 });
    expect(
      (await planner.run(`{ drift(clinicId: "${clinic.id}") { disciplines { name patients } } }`))
        .disciplines,
    ).toEqual([
      { name: 'Surgery', patients: 0 },
      { name: 'Oncology', patients: 12 },
    ]);
  });

  test('flags take as many statements for six clinics as for one', async () => {
    const department = await api.addDepartment();
    const statementsWith = async (clinics) => {
      while ((await flags(department.viewer)).length < clinics) {
        await addClinicWithPast(department, api, { age: 400, days: [] });
      }
      using query = vi.spyOn(pg.Client.prototype, 'query');
      await flags(department.viewer);
      return query.mock.calls.filter(([{ text = '' }]) => /"(Clinic|Blueprint|Analysis)"/.test(text)).length;
    };
    const forOne = await statementsWith(1);
    expect(forOne).toBeGreaterThan(0);
    expect(await statementsWith(6)).toBe(forOne);
  });

  test('the sweep checks a clinic unasked, and again once its history grows', async () => {
    const department = await api.addDepartment();
    const clinic = await addClinicWithPast(department, api);
    const swept = async () => {
      await api.db.$transaction((tx) => api.services.jobs.enqueue(tx, 'drift-sweep', 'now', 'all'));
      return vi.waitUntil(async () => (await drift(department.viewer, clinic, 'check { id }')).check, {
        timeout: 60_000,
      });
    };
    for (const days of [12, 13, 14]) {
      const { redesign } = await finish(department.viewer, await swept(), 'redesign { days }');
      expect(redesign).toEqual({ days });
      await clinic.addDay(days + 1, DRIFTED_DAYS[0]);
      expect(await flags(department.viewer)).toHaveLength(1);
    }
    const kept = await api.db.analysis.count({ where: { blueprintId: local(clinic.blueprint.id) } });
    expect(kept).toBeLessThanOrEqual(2);
  });

  test('one action updates the clinic from its history and solves it', async () => {
    const department = await api.addDepartment();
    const { planner } = department;
    const clinic = await addClinicWithPast(department, api);
    const redesign = () => planner.mutate('redesignFromHistory', { clinicId: clinic.id, revision: 1 });
    const outcomes = await Promise.all([redesign(), redesign()]);
    expect(outcomes.map(({ __typename }) => __typename).sort()).toEqual(['Solve', 'StaleError']);

    const states = await followSolve(
      planner,
      outcomes.find(({ id }) => id).id,
      'clinic { definition } blueprint { parent { id } outdatedBy evaluation { expected { cost } } }',
    );
    expect(disciplineShares(states.at(-1).clinic.definition)).toEqual([0, 1]);
    expect(states.at(-1)).toMatchObject({
      clinic: { definition: { demand: [{ patients: 1, probability: 1 }] } },
      blueprint: {
        parent: { id: clinic.blueprint.id },
        outdatedBy: [],
        evaluation: { expected: { cost: 0 } },
      },
    });
  });
});

import { addDays, evaluate, parseClinic, placesChanged } from '@clinic-blueprint/solver';
import { expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addClinic, followSolve } from '../support/api-fixtures.ts';
import { addClinicWithPast, finish } from '../support/decision-fixtures.ts';

const api = useApi();

const person = (name, staysLate = true) => ({ name, hours: ['09:00-11:00'], staysLate });
const NAMED = {
  name: 'Named',
  slotMinutes: 15,
  npMinutes: 30,
  npStaff: [{ name: 'NP A', hours: ['09:00-10:30'] }],
  disciplines: [
    {
      name: 'Surgery',
      share: 0.6,
      walkInMinutes: 30,
      regularMinutes: 30,
      staff: [person('Surgeon A'), person('Surgeon B', false)],
    },
    {
      name: 'Oncology',
      share: 0.4,
      walkInMinutes: 30,
      regularMinutes: 15,
      staff: [person('Oncologist A', false)],
    },
  ],
  calendar: { weekdays: ['tuesday'], timeZone: 'Europe/Amsterdam' },
};
const VARYING = { ...NAMED, variation: { cv: 0.45, noShow: 0.07 } };
const [regular, held] = ['regular', 'held'].map((kind) => (start) => ({ start, kind }));
const AGENDA = {
  'Surgeon A': [regular('09:00'), held('09:30'), regular('10:30')],
  'Surgeon B': [regular('09:00'), regular('09:30'), regular('10:00')],
  'Oncologist A': [regular('09:00'), held('10:30')],
};

async function inForce(definition = NAMED, days = []) {
  const department = await api.addDepartment();
  const clinic = await addClinicWithPast(department, api, { definition, agenda: AGENDA, days });
  const save = (changed, revision = 1) =>
    department.planner.mutate('saveClinic', { id: clinic.id, revision, definition: changed });
  const read = (selection, id = clinic.blueprint.id) =>
    department.viewer.run(`{ blueprint(id: "${id}") { ${selection} } }`);
  return { ...department, departmentId: department.id, clinic, save, read };
}

test('a version keeps its buffers and who has which place, and reports returns', async () => {
  const { planner, clinic, read } = await inForce();
  const { returns, expected } = evaluate(parseClinic(NAMED), { agenda: AGENDA });
  expect(returns).toBeGreaterThan(0);
  expect(await read('agenda evaluation { returns realistic { cost } expected { cost } }')).toEqual({
    agenda: AGENDA,
    evaluation: {
      returns: expect.closeTo(returns, 9),
      realistic: null,
      expected: { cost: expect.closeTo(expected.cost, 9) },
    },
  });

  const { id } = await planner.mutate('copyBlueprint', { id: clinic.blueprint.id });
  const swapped = { ...AGENDA, 'Surgeon A': AGENDA['Surgeon B'], 'Surgeon B': AGENDA['Surgeon A'] };
  await planner.mutate('updateDraft', { id, revision: 1, agenda: swapped });
  expect(await read('agenda method', id)).toEqual({ agenda: swapped, method: 'MANUAL' });
  const late = await planner.mutate('updateDraft', {
    id,
    revision: 2,
    agenda: { 'Surgeon A': [held('10:45')] },
  });
  expect(late.issues).toMatchObject([{ path: ['agenda', 'Surgeon A', '0'] }]);
});

test('a rename changes labels only', async () => {
  const { planner, clinic, save, read } = await inForce();
  const renamed = JSON.stringify(NAMED)
    .replace('Surgeon B', 'Surgeon C')
    .replace('"Oncology"', '"Medical oncology"');
  await save(JSON.parse(renamed));
  const { 'Surgeon B': places, ...others } = AGENDA;
  const agenda = { ...others, 'Surgeon C': places };
  expect(await read('outdatedBy obstacles agendaToday')).toEqual({
    outdatedBy: [],
    obstacles: [],
    agendaToday: agenda,
  });
  expect(await planner.mutate('copyBlueprint', { id: clinic.blueprint.id }, 'agenda')).toMatchObject({
    agenda,
  });
});

test('an added weekday outdates the version in force, and a dropped one does not', async () => {
  const { manager, departmentId, clinic, save } = await inForce({
    ...NAMED,
    calendar: { ...NAMED.calendar, weekdays: ['monday', 'tuesday'] },
  });
  const outdated = () =>
    manager.run(`{ outdatedBlueprints(departmentId: "${departmentId}") { id outdatedBy } }`);
  await save({ ...NAMED, calendar: { ...NAMED.calendar, weekdays: ['tuesday'] } });
  expect(await outdated()).toEqual([]);
  await save({ ...NAMED, calendar: { ...NAMED.calendar, weekdays: ['tuesday', 'friday'] } }, 2);
  expect(await outdated()).toEqual([{ id: clinic.blueprint.id, outdatedBy: ['Now also open on Fridays'] }]);
});

test('a solve is compared with nothing, then with the baseline, then with the version in force', async () => {
  const department = await api.addDepartment();
  const { planner, manager } = department;
  const clinic = await addClinic(department, NAMED);
  const { id } = await planner.mutate('startSolve', { clinicId: clinic.id });
  const { result, blueprint } = (
    await followSolve(planner, id, 'result { agenda } blueprint { id agenda }')
  ).at(-1);
  expect(blueprint.agenda).toEqual(result.agenda);
  const comparison = async () =>
    (await planner.run(`{ solve(id: "${id}") { comparison { kind agenda } } }`)).comparison;
  expect(await comparison()).toBeNull();

  await planner.mutate('createDraft', { clinicId: clinic.id, agenda: AGENDA, baseline: true });
  expect(await comparison()).toEqual({ kind: 'BASELINE', agenda: AGENDA });

  const propose = (proposedFrom) =>
    planner.mutate('submitBlueprint', { id: blueprint.id, proposedFrom }, 'proposedFrom');
  expect((await propose(addDays(clinic.today, -1))).issues).toMatchObject([{ path: ['proposedFrom'] }]);
  expect(await propose(clinic.today)).toMatchObject({ proposedFrom: clinic.today });
  await manager.mutate('approveBlueprint', { id: blueprint.id, from: clinic.today });
  expect(await comparison()).toEqual({ kind: 'IN_FORCE', agenda: result.agenda });
});

test('a solve changes no more places than it may, and gives the saving for each number', async () => {
  const { planner, clinic, ...department } = await inForce();
  const settings = { maxChanges: 2 };
  const { id } = await planner.mutate('startSolve', { clinicId: clinic.id, settings });
  const { result } = (await followSolve(planner, id, 'result { agenda steps { changes saving } }')).at(-1);
  expect(placesChanged(clinic.definition, { agenda: AGENDA }, result)).toBeLessThanOrEqual(2);
  expect(result.steps.at(-1).saving).toBeGreaterThan(0);

  const fresh = await addClinic({ ...department, planner }, NAMED);
  expect((await planner.mutate('startSolve', { clinicId: fresh.id, settings })).issues).toMatchObject([
    { path: ['maxChanges'] },
  ]);
});

test('a named draft is discarded: it leaves the lists, and can no longer change', async () => {
  const { planner, clinic } = await inForce();
  const { id } = await planner.mutate('createDraft', {
    clinicId: clinic.id,
    agenda: AGENDA,
    name: ' Spring ',
  });
  expect(await planner.mutate('discardDraft', { id }, 'name discarded')).toMatchObject({
    name: 'Spring',
    discarded: true,
  });
  const { blueprints } = await planner.run(
    `{ clinic(id: "${clinic.id}") { blueprints { edges { node { version } } } } }`,
  );
  expect(blueprints.edges).toEqual([{ node: { version: 1 } }]);
  expect((await planner.mutate('submitBlueprint', { id })).message).toBe(
    'Version 2 has already been discarded.',
  );
  expect((await planner.mutate('discardDraft', { id: clinic.blueprint.id })).__typename).toBe(
    'ConflictError',
  );
});

test('what-ifs and stress tests run on named staff, and a stress test takes the variation of its clinic', async () => {
  const { planner, clinic } = await inForce();
  const variants = [{ label: 'A surgeon fewer', clinicians: [{ discipline: 'Surgery', change: -1 }] }];
  const study = await planner.mutate('startWhatIf', { clinicId: clinic.id, variants });
  const { comparison, solves } = await finish(
    planner,
    study,
    'comparison { agenda } solves { result { agenda } }',
  );
  expect(comparison.agenda).toEqual(AGENDA);
  expect(solves.map(({ result }) => Object.keys(result.agenda).length)).toEqual([3, 2]);

  const varying = await inForce(VARYING);
  const started = await varying.planner.mutate('startStressTest', {
    blueprintId: varying.clinic.blueprint.id,
    days: 200,
  });
  const { settings, simulation } = await finish(
    varying.planner,
    started,
    'settings { durationCv } simulation { regularWaiting { mean } }',
  );
  expect(settings.durationCv).toBe(0.45);
  expect(simulation.regularWaiting.mean).toBeGreaterThan(0);
});

test('drift learns a combination of specialists that the scheduler often records', async () => {
  const days = Array.from({ length: 8 }, () => ({ Surgery: 1, 'Oncology + Surgery': 1 }));
  const { planner, clinic } = await inForce(NAMED, days);
  const check = await planner.mutate('checkDrift', { clinicId: clinic.id });
  const { redesign } = await finish(planner, check, 'failure redesign { definition currentAgenda }');
  expect(redesign).toMatchObject({
    currentAgenda: AGENDA,
    definition: {
      pathways: [{ disciplines: ['Surgery', 'Oncology'], share: 0.5 }],
      demand: [{ patients: 2, probability: 1 }],
    },
  });
});

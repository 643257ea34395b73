import { readFileSync } from 'node:fs';
import { addDays, parseClinic, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import readXlsxFile from 'read-excel-file/node';
import { beforeAll, describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic, addDraft, exampleClinic } from '../support/api-fixtures.ts';
import { uploadOf } from '../support/uploads.ts';

const api = useApi();
let department = null;
beforeAll(async () => {
  department = await api.addDepartment();
});

const sample = readFileSync(new URL('../../examples/history.csv', import.meta.url), 'utf8');
const daily = {
  ...exampleClinic('two-disciplines'),
  calendar: { weekdays: WEEKDAYS, timeZone: 'Europe/Amsterdam' },
};

async function post(path, ...upload) {
  const response = await department.planner.fetch(`/files/clinics/${path}`, {
    method: 'POST',
    body: uploadOf(...upload),
  });
  const body = await response.json();
  return { status: response.status, message: body.errors?.[0].message, ...body };
}

const get = (path) => department.viewer.fetch(`/files/${path}`);
const sheetOf = async (response) => (await readXlsxFile(Buffer.from(await response.arrayBuffer())))[0].data;

const stateOf = ({ id }) =>
  department.viewer.run(
    `query ($id: ID!) { clinic(id: $id) {
      revision definition lastHistoryImport { patients disciplines { name patients } }
      auditTrail(first: 1) { edges { node { summary } } }
    } }`,
    { id },
  );

describe('a history', () => {
  test('updates the clinic, and only its counts are stored', async () => {
    const clinic = await addClinic(department, exampleClinic('hpb-current'));
    const named = sample.replace(/^Date/, 'Name,Date').replace(/^2026/gm, 'Private-text,2026');
    expect((await post(`${clinic.id}/history/preview`, named)).table.rows[0].cells).toContain('Private-text');
    expect(await stateOf(clinic)).toMatchObject({ revision: 1, lastHistoryImport: null });

    expect(await post(`${clinic.id}/history`, named, {}, 'Private-text.csv')).toMatchObject({
      status: 200,
      revision: 2,
    });
    const { definition, lastHistoryImport, auditTrail } = await stateOf(clinic);
    expect(definition.tumourTypes[0]).toMatchObject({ name: 'Pancreas', share: 99 / 231 });
    expect(definition.demand[0]).toEqual({ patients: 3, probability: 9 / 40 });
    expect(lastHistoryImport.disciplines[0]).toEqual({ name: 'Surgery', patients: 78 });
    expect(auditTrail.edges[0].node.summary).toContain('231 patients on 40 clinic days');
    const stored = await Promise.all([
      api.db.historyImport.findMany(),
      api.db.auditEvent.findMany(),
      api.db.clinic.findMany(),
    ]);
    expect(JSON.stringify(stored)).not.toContain('Private-text');
  });

  test('is imported whole or not at all', async () => {
    const clinic = await addClinic(department, exampleClinic('hpb-current'));
    const before = await stateOf(clinic);
    const send = (...upload) => post(`${clinic.id}/history`, ...upload);
    const faulty = `${sample}soon,Liver,Surgery\n`;

    expect(await send(faulty)).toMatchObject({
      status: 400,
      message: expect.stringContaining('upload.csv: row 233: "soon" is not a date'),
    });
    expect((await send('Date,Discipline\n1/2/2026,Surgery')).message).toContain('ambiguous');
    expect((await send(sample, { dateOder: 'day-first' })).message).toContain('did you mean "dateOrder"?');
    expect((await send(sample, { revision: 7 })).status).toBe(409);
    expect((await send(new Uint8Array(33 * 2 ** 20))).status).toBe(413);
    const bare = await department.planner.fetch(`/files/clinics/${clinic.id}/history`, {
      method: 'POST',
      body: sample,
    });
    expect(await bare.text()).toContain('multipart/form-data');
    expect(await stateOf(clinic)).toEqual(before);

    expect(await send(faulty, { skipUnusable: true })).toMatchObject({
      unusableCount: 1,
      counts: { patients: 231 },
    });
    expect((await stateOf(clinic)).auditTrail.edges[0].node.summary).toContain('leaving out 1 of its rows');
  });
});

describe('an export', () => {
  const board = readFileSync(new URL('../../examples/board-export.csv', import.meta.url));
  const send = async (path, file, choices, headers = {}) =>
    (
      await department.planner.fetch(`/files/${path}`, {
        method: 'POST',
        body: uploadOf(file, choices),
        headers,
      })
    ).json();

  test('makes a clinic that remembers its names, and counts the rows that were left out', async () => {
    const proposal = await send(
      `departments/${department.id}/history/preview`,
      board,
      {},
      { 'clinic-language': 'nl' },
    );
    expect(proposal.warnings[0].message).toBe('6 rijen weggelaten: niet verschenen');
    const disciplines = proposal.counts.disciplines.map(({ name }) => ({
      name,
      clinicians: 1,
      share: 1 / 3,
    }));
    const clinic = {
      ...daily,
      tumourTypes: undefined,
      disciplines: disciplines.with(0, { ...disciplines[0], id: 'Urologie', name: 'Urology' }),
    };
    const create = (choices) =>
      send(`departments/${department.id}/clinics`, board, { clinic, renames: proposal.assumed, ...choices });
    expect((await create()).errors[0].message).toContain('9 of its rows cannot be used');

    const { id } = await create({ skipUnusable: true });
    const { lastHistoryImport } = await department.viewer.run(
      'query ($id: ID!) { clinic(id: $id) { lastHistoryImport { patients leftOutRows leftOut { rows reason } } } }',
      { id },
    );
    expect(lastHistoryImport).toEqual({
      patients: 293,
      leftOutRows: 15,
      leftOut: [
        { rows: 6, reason: 'did not attend' },
        { rows: 9, reason: 'cannot be used' },
      ],
    });
    const again = await send(`clinics/${id}/history/preview`, board);
    expect([again.unknownDisciplines, again.counts.disciplines[0]]).toEqual([
      [],
      { name: 'Urology', patients: 111 },
    ]);
  });

  test('is filtered on a name without that name being stored', async () => {
    const { id } = await addClinic(department);
    const file = 'Date,Name,Discipline\n2026-01-06,Private-text,Surgery\n2026-01-06,Other,Surgery';
    const where = [{ column: 'Name', values: ['Private-text'], exclude: true }];
    expect((await send(`clinics/${id}/history`, file, { where })).counts.patients).toBe(1);
    expect(JSON.stringify(await api.db.historyImport.findMany())).not.toContain('Private-text');
  });
});

test("an administrator's pattern holds for a list and for a typed reference, until it is removed", async () => {
  const clinic = await addClinic(department, daily);
  await addApproved(department, clinic);
  const administrator = await api.addPerson('Administrator', { isAdministrator: true });
  const set = (pattern) => administrator.mutate('setReferencePattern', { pattern }, 'pattern');
  const problems = async () => {
    const body = uploadOf('MRN,Discipline\n7712345,Surgery\nP1,Surgery');
    const response = await department.scheduler.fetch(`/files/clinics/${clinic.id}/patient-list/preview`, {
      method: 'POST',
      body,
    });
    return (await response.json()).rows.map(({ problemCode }) => problemCode);
  };
  const type = () =>
    department.scheduler.mutate('addDayPatients', {
      clinicId: clinic.id,
      date: clinic.today,
      patients: [{ reference: 'P1', discipline: 'Surgery' }],
    });

  expect((await set('[0-9')).message).toContain('not a regular expression');
  await set('[0-9]{7}');
  expect(await problems()).toEqual([null, 'reference.pattern']);
  expect((await type()).message).toContain('patient numbers');
  await set(null);
  expect(await problems()).toEqual([null, null]);
});

test('an exported workbook that was edited becomes a draft, and a faulty one nothing', async () => {
  const clinic = await addClinic(department);
  const regular = { Surgery: [1, 0, 1, 0, 1], 'Medical oncology': [1, 1, 0, 1, 0] };
  const parent = await addDraft(department, clinic, regular);
  const rows = await sheetOf(await get(`blueprints/${parent.id}/blueprint.xlsx`));
  expect(rows[1][0]).toBe('Blueprint, version 1 · Draft, not approved');
  const send = async (word) =>
    post(
      `${clinic.id}/blueprints?parentId=${parent.id}`,
      await writeXlsxFile(rows.with(6, ['13:30', word, 'Regular'])).toBuffer(),
    );

  expect((await send('Perhaps')).message).toContain('cell B7: "Perhaps" is not a place');
  const { id, version } = await send('Regular');
  expect(version).toBe(2);
  expect(
    await department.viewer.run(
      'query ($id: ID!) { blueprint(id: $id) { status method regular parent { id } } }',
      { id },
    ),
  ).toEqual({
    status: 'DRAFT',
    method: 'IMPORT',
    parent: { id: parent.id },
    regular: { ...regular, Surgery: [1, 1, 1, 0, 1] },
  });
});

test('the clinic file comes back unchanged, under a name that is safe in a header', async () => {
  const definition = { ...daily, name: 'Hoofd/hals"; filename=ë.exe 頭' };
  const response = await get(`clinics/${(await addClinic(department, definition)).id}/clinic.json`);
  expect(response.headers.get('content-disposition')).toBe(
    'attachment; filename="hoofd-hals-filename-e-exe-clinic.json"',
  );
  expect(await response.json()).toEqual(parseClinic(definition));
});

test("dated exports take each date's approved version and today's closed dates", async () => {
  const clinic = await addClinic(department, daily);
  const day = (offset) => addDays(clinic.today, offset);
  const path = (file) => `clinics/${clinic.id}/${file}?from=${day(0)}&to=${day(4)}&clinician=Surgery+1`;
  await addDraft(department, clinic);
  expect(await (await get(path('fhir.json'))).text()).toContain('no blueprint is in force');

  await addApproved(department, clinic, { from: day(3) });
  await addApproved(department, clinic, { from: day(1) });
  const definition = { ...daily, start: '09:00', calendar: { ...daily.calendar, closedDates: [day(2)] } };
  await department.planner.mutate('saveClinic', { id: clinic.id, revision: clinic.revision, definition });

  const { entry } = await (await get(path('fhir.json'))).json();
  const opening = entry.map(({ resource }) => resource).filter(({ start }) => start?.includes('T13:00'));
  expect(opening.map(({ start, comment }) => [start.slice(0, 10), comment.at(-1)])).toEqual([
    [day(1), '3'],
    [day(3), '2'],
    [day(4), '2'],
  ]);
  expect((await (await get(path('calendar.ics'))).text()).match(/BEGIN:VEVENT/g)).toHaveLength(3 * 5);
  expect((await get(`clinics/${clinic.id}/fhir.json?from=soon`)).status).toBe(400);
});

test('a day plan downloads with its references as text', async () => {
  const clinic = await addClinic(department, daily);
  await addApproved(department, clinic);
  // Today would have no place left once its clinic has ended.
  const date = addDays(clinic.today, 7);
  const path = `clinics/${clinic.id}/days/${date}/plan.xlsx`;
  expect((await get(path)).status).toBe(404);

  const patients = [{ reference: '007', discipline: 'Surgery' }];
  await department.scheduler.mutate('addDayPatients', { clinicId: clinic.id, date, patients });
  const rows = await sheetOf(await get(path));
  expect(rows[1][0]).toBe(`Day plan · ${date} · Not published`);
  expect(rows.at(-1).slice(0, 2)).toEqual(['007', 'Surgery']);
  expect((await get(`${path}?edition=1`)).status).toBe(404);
  expect((await get(`${path}?revision=1`)).status).toBe(404);
});

test("a patient list is read against the disciplines of its day's blueprint", async () => {
  const clinic = await addClinic(department, daily);
  await addApproved(department, clinic);
  const definition = JSON.parse(JSON.stringify(daily).replaceAll('Surgery', 'Urology'));
  definition.disciplines[0].id = 'Another discipline';
  await department.planner.mutate('saveClinic', { id: clinic.id, revision: clinic.revision, definition });
  async function problem(query) {
    const path = `/files/clinics/${clinic.id}/patient-list/preview${query}`;
    const response = await department.scheduler.fetch(path, { method: 'POST', body: uploadOf('P1,Surgery') });
    return (await response.json()).rows[0].problem;
  }
  expect(await problem(`?date=${clinic.today}`)).toBeNull();
  expect(await problem('')).toContain('unknown discipline');
});

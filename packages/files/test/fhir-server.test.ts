import { parseClinic } from '@clinic-blueprint/solver/clinic';
import { indexSearchParameterBundle, indexStructureDefinitionBundle } from '@medplum/core';
import { readJson as definitions } from '@medplum/definitions';
import { FhirRouter, MemoryRepository, makeSimpleRequest } from '@medplum/fhir-router';
import { beforeAll, expect, test } from 'vitest';
import { readJson, writeFhirBatches, writeFhirBundle } from '../src/index.ts';
import { example } from './support.ts';

const file = JSON.parse(example('real-clinics/lengths.json'));
file.calendar = { weekdays: ['tuesday'], timeZone: 'Europe/Amsterdam' };
file.disciplines[0].staff[0].practitioner = 'Practitioner/surgeon-a';
const clinic = parseClinic(file);
const { agenda } = JSON.parse(example('real-clinics/best-known.json')).lengths;
const PLACES = Object.values(agenda).flat().length;

/** The surgeon's first two regular places become one held place. */
const changed = {
  ...agenda,
  'Surgeon A': [{ start: '13:00', kind: 'held' }, ...agenda['Surgeon A'].slice(2)],
};
const first = { version: 1, from: '2027-03-01', clinic, agenda };
const second = { version: 2, from: '2027-03-02', clinic, agenda: changed };
const request = { key: 'clinic', clinic, versions: [first], from: '2027-03-02', to: '2027-03-02' };

const bundlesOf = (changes) =>
  String(Buffer.from(writeFhirBatches({ ...request, ...changes }).bytes))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

beforeAll(() => {
  for (const name of ['types', 'resources'])
    indexStructureDefinitionBundle(definitions(`fhir/r4/profiles-${name}.json`));
  indexSearchParameterBundle(definitions('fhir/r4/search-parameters.json'));
});

/** Medplum's router over a store in memory, with its limits on transactions. */
function bookingSystem() {
  const [router, repo] = [new FhirRouter(), new MemoryRepository()];
  const post = (bundle) =>
    router.handleRequest({ ...makeSimpleRequest('POST', '/', bundle), config: { transactions: true } }, repo);
  const all = (resourceType) => repo.searchResources({ resourceType, count: 1000 });
  return {
    repo,
    post,
    all,
    async receive(changes) {
      for (const bundle of bundlesOf(changes)) {
        const [outcome, response] = await post(bundle);
        expect(outcome.id).toBe('ok');
        expect(response.entry.filter(({ response }) => !response.status.startsWith('2'))).toEqual([]);
      }
    },
    async surgeonsSlots() {
      const { id } = (await all('Schedule')).find(({ comment }) => comment.endsWith('Surgeon A'));
      const slots = (await all('Slot')).filter(({ schedule }) => schedule.reference === `Schedule/${id}`);
      return slots.sort((a, b) => a.start.localeCompare(b.start));
    },
  };
}

const brief = ({ start, end, serviceType, status }) =>
  `${start.slice(11, 16)}-${end.slice(11, 16)} ${serviceType[0].coding[0].code} ${status}`;

test('the single transaction is too large for the server, and batches are not', async () => {
  const system = bookingSystem();
  const [outcome] = await system.post(readJson(writeFhirBundle(request).bytes));
  expect(outcome.issue[0].details.text).toMatch(/more update operations/);

  await system.receive({ size: 10 });
  expect(Math.max(...bundlesOf({ size: 10 }).map(({ entry }) => entry.length))).toBe(10);
  expect(await system.all('Slot')).toHaveLength(PLACES);
  expect(await system.all('Schedule')).toHaveLength(6);
  expect((await system.surgeonsSlots()).slice(3, 5).map(brief)).toEqual([
    '13:45-14:00 regular free',
    '14:00-14:30 held busy-unavailable',
  ]);
});

test('small transactions arrive with their identifiers and the Practitioner intact', async () => {
  const system = bookingSystem();
  await system.receive({ size: 8, atomic: true });
  const sent = readJson(writeFhirBundle(request).bytes).entry.map(
    ({ resource }) => resource.identifier[0].value,
  );
  const stored = [...(await system.all('Schedule')), ...(await system.all('Slot'))];
  expect(stored.map(({ identifier }) => identifier[0].value).sort()).toEqual(sent.sort());
  expect(stored[0].actor).toEqual([{ reference: 'Practitioner/surgeon-a', display: 'Surgeon A' }]);
});

test("a second import keeps a booking, and the hospital's own link to a Practitioner", async () => {
  const system = bookingSystem();
  await system.receive();
  const [slot] = await system.surgeonsSlots();
  await system.repo.updateResource({ ...slot, status: 'busy' });
  const actor = [{ reference: 'Practitioner/linked-by-hand' }];
  await system.repo.updateResource({ ...(await system.all('Schedule'))[1], actor });
  const before = [await system.all('Slot'), await system.all('Schedule')];

  await system.receive();
  expect([await system.all('Slot'), await system.all('Schedule')]).toEqual(before);
});

test.each([[{}], [{ since: 1 }]])('a new version replaces unbooked places (%j)', async (options) => {
  const system = bookingSystem();
  await system.receive();
  await system.receive({ versions: [first, second], ...options });
  expect((await system.surgeonsSlots()).slice(0, 2).map(brief)).toEqual([
    '13:00-13:30 held busy-unavailable',
    '13:30-13:45 regular free',
  ]);
  expect(await system.all('Slot')).toHaveLength(PLACES - 1);
});

test('only what changed is sent', () => {
  const requests = bundlesOf({ versions: [first, second], since: 1 }).map(({ entry }) =>
    entry.map(({ request }) => `${request.method} ${request.url.split('?')[0]}`),
  );
  expect(requests).toEqual([
    ['DELETE Slot', 'DELETE Slot'],
    ['POST Schedule', 'POST Slot'],
  ]);
  expect(() => bundlesOf({ versions: [first, second], since: 2 })).toThrow('nothing to send');
  expect(() => bundlesOf({ since: 7 })).toThrow('since: version 7 is not in force');
});

test('closing a date removes every place but the booked one', async () => {
  const system = bookingSystem();
  await system.receive();
  await system.repo.updateResource({ ...(await system.surgeonsSlots())[0], status: 'busy' });
  const closed = { ...clinic, calendar: { ...clinic.calendar, closedDates: ['2027-03-02'] } };
  await system.receive({ clinic: closed, since: 1 });
  expect((await system.all('Slot')).map(brief)).toEqual(['13:00-13:15 regular busy']);
});

test('a change to one date is sent, and so is taking it back', async () => {
  const system = bookingSystem();
  await system.receive();
  const original = (await system.surgeonsSlots()).map(brief);
  await system.receive({ since: 1, changedDays: [{ date: '2027-03-02', agenda: changed, earlier: [] }] });
  expect(brief((await system.surgeonsSlots())[0])).toBe('13:00-13:30 held busy-unavailable');
  await system.receive({ since: 1, changedDays: [{ date: '2027-03-02', agenda, earlier: [changed] }] });
  expect((await system.surgeonsSlots()).map(brief)).toEqual(original);
});

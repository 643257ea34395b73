import { carryIds, columnsOf, fromColumns, namedFile, parseClinic } from '@clinic-blueprint/solver/clinic';
import { indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson as definitions } from '@medplum/definitions';
import Ajv from 'ajv';
import ICAL from 'ical.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readJson, writeCalendar, writeFhirBundle } from '../src/index.ts';
import { clinic, regular } from './support.ts';

const first = { version: 1, from: '2027-03-20', clinic, regular };
const second = { version: 4, from: '2027-04-13', clinic, regular: { ...regular, Surgery: [2, 2, 1] } };

/** Five Tuesdays: one before any version, one on each side of the clock change, one closed, one of the next version. */
const request = { key: 'clinic', clinic, versions: [second, first], from: '2027-03-16', to: '2027-04-13' };

const bundleOf = (changes) => readJson(writeFhirBundle({ ...request, ...changes }).bytes);
const resources = (bundle, type) =>
  bundle.entry.map(({ resource }) => resource).filter(({ resourceType }) => resourceType === type);
const slotsOf = (changes) => resources(bundleOf(changes), 'Slot');

describe('the FHIR bundle', () => {
  test("passes the R4 JSON schema and Medplum's validator, which both notice a fault", () => {
    const { definitions: all } = definitions('fhir/r4/fhir.schema.json');
    // Compiling all 150 resource types would take long, and only these two may appear.
    all.ResourceList = { oneOf: ['Schedule', 'Slot'].map((type) => ({ $ref: `#/definitions/${type}` })) };
    const ajv = new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false, inlineRefs: false });
    const validate = ajv.compile({ definitions: all, $ref: '#/definitions/Bundle' });
    for (const name of ['types', 'resources'])
      indexStructureDefinitionBundle(definitions(`fhir/r4/profiles-${name}.json`));

    const bundle = bundleOf({ withdraw: true });
    expect(validate(bundle), JSON.stringify(validate.errors)).toBe(true);
    expect(validateResource(bundle)).toEqual([]);

    const slot = bundle.entry.at(-1).resource;
    slot.status = 'held';
    expect(validate(bundle)).toBe(false);
    delete slot.schedule;
    expect(() => validateResource(bundle)).toThrow('schedule');
  });

  test('follows the version in force, skips closed dates and keeps clock times', () => {
    expect(
      slotsOf({ clinician: 'surgery 2' }).map(
        ({ start, end, status }) => `${start} ${end.slice(11, 16)} ${status}`,
      ),
    ).toEqual([
      '2027-03-23T13:00:00+01:00 13:30 free',
      '2027-03-23T13:30:00+01:00 14:00 busy-unavailable',
      '2027-03-30T13:00:00+02:00 13:30 free',
      '2027-03-30T13:30:00+02:00 14:00 busy-unavailable',
      '2027-04-13T13:00:00+02:00 13:30 free',
      '2027-04-13T13:30:00+02:00 14:00 free',
    ]);
  });

  test('puts a schedule per clinician, and slots that refer to them', () => {
    const bundle = bundleOf();
    const schedules = resources(bundle, 'Schedule');
    expect(schedules.map(({ actor }) => actor.map(({ display }) => display))).toEqual([
      ['Surgery 1'],
      ['Surgery 2'],
      ['Diëtetiek 1'],
    ]);
    expect(new Set(resources(bundle, 'Slot').map(({ schedule }) => schedule.reference))).toEqual(
      new Set(schedules.map(({ id }) => `Schedule/${id}`)),
    );
    expect(new Set(bundle.entry.map(({ request }) => request.url)).size).toBe(3 + 3 * 8);
    for (const { resource, request } of bundle.entry) {
      expect(request).toEqual({ method: 'PUT', url: `${resource.resourceType}/${resource.id}` });
    }
  });

  test('has ids that outlast versions, periods, renaming and releases, but differ between clinics', () => {
    const ids = (changes) => slotsOf({ from: '2027-04-13', ...changes }).map(({ id }) => id);
    expect(ids({ versions: [first], clinic: { ...clinic, name: 'Renamed' } })).toEqual(ids());
    expect(ids({ from: '2027-01-01' }).slice(-8)).toEqual(ids());
    expect(ids({ key: 'other' }).filter((id) => ids().includes(id))).toEqual([]);
    expect(ids()[0]).toBe('bcd51bef-db9d-8a28-ae80-2099ee62a4ea');
  });

  test('keeps its ids when staff are named and renamed, and shows the names of today', () => {
    const named = parseClinic(namedFile(clinic));
    const text = JSON.stringify(namedFile(clinic))
      .replace('"Surgery 1"', '"Surgeon A"')
      .replace('"Surgery"', '"Chirurgie"');
    const renamed = carryIds(named, parseClinic(JSON.parse(text)));
    const { agenda } = fromColumns(
      renamed,
      columnsOf(renamed, { agenda: {} }).map((column, i) => ({
        ...column,
        places: columnsOf(clinic, first)[i].places,
      })),
    );
    const ids = (changes) => bundleOf(changes).entry.map(({ resource }) => resource.id);
    expect(ids({ clinic: renamed, versions: [{ from: first.from, clinic: renamed, agenda }] })).toEqual(
      ids(),
    );
    expect(resources(bundleOf({ clinic: renamed }), 'Schedule')[0]).toMatchObject({
      specialty: [{ text: 'Chirurgie' }],
      actor: [{ display: 'Surgeon A' }],
    });
  });

  test('can withdraw what an earlier import made bookable', () => {
    const open = { ...clinic, calendar: { ...clinic.calendar, closedDates: [] } };
    const later = { ...second, clinic: { ...clinic, start: '13:30' } };
    const system = new Map(slotsOf({ clinic: open, versions: [first] }).map((slot) => [slot.id, slot]));
    for (const slot of slotsOf({ versions: [first, later], withdraw: true })) system.set(slot.id, slot);

    const free = (slots) =>
      slots
        .filter(({ status }) => status === 'free')
        .map(({ id }) => id)
        .sort();
    expect(free([...system.values()])).toEqual(free(slotsOf({ versions: [first, later] })));
  });

  test('has no slot in the hour that the clocks skip', () => {
    const night = {
      ...clinic,
      start: '01:30',
      slotMinutes: 45,
      calendar: { ...clinic.calendar, weekdays: ['sunday'] },
    };
    const versions = [{ ...first, clinic: night }];
    const slots = slotsOf({
      clinic: night,
      versions,
      from: '2027-03-28',
      to: '2027-03-28',
      clinician: 'Surgery 1',
    });
    expect(slots.map(({ start }) => start.slice(11))).toEqual(['01:30:00+01:00', '03:00:00+02:00']);
  });
});

describe('the calendar', () => {
  function eventsOf(changes) {
    const text = String(Buffer.from(writeCalendar({ ...request, ...changes }).bytes));
    for (const line of text.split('\r\n')) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
    return new ICAL.Component(ICAL.parse(text))
      .getAllSubcomponents('vevent')
      .map((event) => new ICAL.Event(event));
  }
  const wall = (time) => time.toJSDate().toLocaleString('sv', { timeZone: 'Europe/Amsterdam' }).slice(0, 16);

  test('of one clinician has that column at the same clock times all year', () => {
    const events = eventsOf({ clinician: 'Surgery 2' });
    expect(events.map((event) => `${wall(event.startDate)} ${event.duration} ${event.summary}`)).toEqual([
      '2027-03-23 13:00 PT30M Regular patient (Surgery 2)',
      '2027-03-23 13:30 PT30M Held for walk-ins (Surgery 2)',
      '2027-03-30 13:00 PT30M Regular patient (Surgery 2)',
      '2027-03-30 13:30 PT30M Held for walk-ins (Surgery 2)',
      '2027-04-13 13:00 PT30M Regular patient (Surgery 2)',
      '2027-04-13 13:30 PT30M Regular patient (Surgery 2)',
    ]);
  });

  test('updates its events on a later export, even of an earlier version', () => {
    onTestFinished(() => vi.useRealTimers());
    vi.setSystemTime('2027-01-01T10:00:00Z');
    const before = eventsOf().at(-1);
    vi.setSystemTime('2027-01-01T10:00:01Z');
    const after = eventsOf({ versions: [first] }).at(-1);
    expect(after.uid).toBe(before.uid);
    expect(after.sequence).toBeGreaterThan(before.sequence);
  });

  test('keeps a name as text', () => {
    const name = `A, b; c\\n END:VEVENT ${'é'.repeat(80)}`;
    expect(eventsOf({ clinic: { ...clinic, name } })[0].description).toBe(`${name}, blueprint version 1`);
  });
});

const crowded = {
  ...clinic,
  slots: 40,
  disciplines: [{ name: 'Surgery', clinicians: 24 }],
  calendar: undefined,
};

test.each([
  [{ to: '2027-03-01' }, 'to: must not be before 2027-03-16'],
  [{ from: '2027-02-30' }, 'from: must be a date'],
  [{ to: '2030-01-01' }, 'more than the limit of 731'],
  [{ to: '2027-03-19' }, 'no blueprint is in force'],
  [{ from: '2027-04-01', to: '2027-04-12' }, 'there is no clinic day'],
  [{ clinician: 'Surgery 3' }, 'clinician: there is no column "Surgery 3"'],
  [
    { clinic: crowded, versions: [{ ...first, clinic: crowded }], to: '2028-03-01' },
    'more than the limit of 100000',
  ],
])('a dated export is refused with the cause (%#)', (changes, message) => {
  expect(() => bundleOf(changes)).toThrow(message);
});

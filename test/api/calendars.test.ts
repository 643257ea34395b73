import { addDays, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import ICAL from 'ical.js';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { addApproved, addClinic, exampleClinic } from '../support/api-fixtures.ts';

const api = useApi();
let department = null;
beforeAll(async () => {
  department = await api.addDepartment();
});

const daily = { ...exampleClinic('two-disciplines'), calendar: { weekdays: WEEKDAYS, timeZone: 'UTC' } };

async function subscribe({ id }, clinicianId = 'Surgery 1') {
  const { url } = await department.planner.mutate(
    'createCalendarAddress',
    { clinicId: id, clinicianId },
    'url',
  );
  return url;
}

/** As a calendar program reads it: without signing in. */
async function eventsAt(url) {
  const response = await fetch(url);
  if (!response.ok) return response.status;
  return new ICAL.Component(ICAL.parse(await response.text()))
    .getAllSubcomponents('vevent')
    .map((event) => new ICAL.Event(event));
}

const dateOf = (event) => event.startDate.toString().slice(0, 10);

test("an address gives one clinician's places, and rolls on with the date", async () => {
  const clinic = await addClinic(department, daily);
  const url = await subscribe(clinic);
  expect(await eventsAt(url)).toEqual([]);

  await addApproved(department, clinic);
  await department.scheduler.mutate('addDayPatients', {
    clinicId: clinic.id,
    date: addDays(clinic.today, 1),
    patients: [{ reference: '7712345', discipline: 'Surgery' }],
  });
  const events = await eventsAt(url);
  expect(new Set(events.map(({ summary }) => summary))).toEqual(
    new Set(['Regular patient (Surgery 1)', 'Held for walk-ins (Surgery 1)']),
  );
  expect(events.join()).not.toContain('7712345');
  expect([events[0], events.at(-1)].map(dateOf)).toEqual([clinic.today, addDays(clinic.today, 182)]);

  onTestFinished(() => api.services.clock.set(null));
  api.services.clock.set(`${addDays(clinic.today, 30)}T12:00Z`);
  const later = await eventsAt(url);
  expect([later[0], later.at(-1)].map(dateOf)).toEqual([16, 212].map((days) => addDays(clinic.today, days)));
  expect(events.map(({ uid }) => uid)).toContain(later[0].uid);
});

test('an address stops working when it is replaced or revoked, and both are audited', async () => {
  const clinic = await addClinic(department, daily);
  const [first, second] = [await subscribe(clinic), await subscribe(clinic)];
  expect([await eventsAt(first), await eventsAt(second), await eventsAt(second.split('?')[0])]).toEqual([
    404,
    [],
    404,
  ]);

  const { calendars, auditTrail } = await department.planner.mutate(
    'revokeCalendarAddress',
    { clinicId: clinic.id, clinicianId: 'Surgery 1' },
    'calendars { name createdAt } auditTrail(first: 2) { edges { node { summary } } }',
  );
  expect(await eventsAt(second)).toBe(404);
  expect(calendars[0]).toEqual({ name: 'Surgery 1', createdAt: null });
  expect(auditTrail.edges.map(({ node }) => node.summary)).toEqual([
    'Revoked the calendar address of Surgery 1',
    'Made a new calendar address for Surgery 1',
  ]);
  expect(await subscribe(clinic, 'Nobody')).toBeUndefined();
});

test('a download follows the language that is asked for, and keeps semicolons without one', async () => {
  const { id } = await addApproved(department, await addClinic(department, daily));
  const firstCells = async (headers) =>
    (
      await (await department.viewer.fetch(`/files/blueprints/${id}/blueprint.csv`, { headers })).text()
    ).slice(0, 14);
  expect(await firstCells({})).toBe('Time;Surgery 1');
  expect(await firstCells({ 'clinic-language': 'en' })).toBe('Time,Surgery 1');
  expect(await firstCells({ 'clinic-language': 'nl' })).toBe('Tijd;Surgery 1');
});

import { readdirSync, readFileSync } from 'node:fs';
import { expandClinic, isNamed, namedFile, parseClinic, sum } from '@clinic-blueprint/solver/clinic';
import { expect, test } from 'vitest';
import { checkDraft } from '../src/features/clinics/editor/check.ts';
import { toDraft } from '../src/features/clinics/editor/draft.ts';
import { withMeasured } from '../src/features/clinics/editor/measured.tsx';
import { MAX_AVERAGE, poissonPercentages } from '../src/features/clinics/editor/poisson.ts';
import { typicalClinic } from '../src/features/clinics/editor/typical.ts';

const examples = new URL('../../../examples/', import.meta.url);
const read = (path: string) => parseClinic(JSON.parse(readFileSync(new URL(path, examples), 'utf8')));
const example = (file: string) => read(`clinics/${file}`);
const prostate = () => toDraft(read('real-clinics/prostate.json'));
const files = ['clinics', 'real-clinics']
  .flatMap((folder) => readdirSync(new URL(folder, examples)).map((file) => `${folder}/${file}`))
  .filter((path) => path.endsWith('.json') && !path.includes('best-known'));

/** As it comes back from the tab's memory. */
const remembered = (draft) => JSON.parse(JSON.stringify(draft), (_, value) => value ?? undefined);

test.each(files)('%s comes out of the form as it went in', (path) => {
  expect(checkDraft(remembered(toDraft(read(path)))).clinic).toEqual(read(path));
});

const pinned = () =>
  parseClinic({
    name: 'Pinned',
    start: '9:00',
    slotMinutes: 30,
    slots: 3,
    nursePractitioners: [2, 0, 1],
    disciplines: [
      {
        name: 'Surgery',
        clinicians: [2, 1, 2, 2],
        overtimeClinicians: 3,
        share: 1,
        fixedRegular: [0, 1, 0, 0],
        fixedHeld: [0, 0, 1, 0],
      },
    ],
  });

test('a counted clinic stays counted through edits that leave its staff alone', () => {
  const draft = { ...toDraft(pinned()), name: 'Other', weights: { overtime: 2, waiting: 1, idle: 1 } };
  expect(checkDraft(draft).clinic).toEqual({ ...pinned(), name: 'Other', weights: draft.weights });
});

test('a finer time step moves nobody’s hours, no length and no pinned place', () => {
  const { clinic } = checkDraft({ ...toDraft(pinned()), slotMinutes: 10 });
  expect(isNamed(clinic)).toBe(true);
  expect(expandClinic(clinic)).toEqual({ ...expandClinic(pinned()), slotMinutes: 10 });
});

test('a renamed discipline, pathway and clinician keep their ids, and the pathway follows', () => {
  const draft = prostate();
  draft.disciplines[0].name = 'Prostate surgery';
  draft.disciplines[0].staff[0].name = 'Urologist C';
  draft.pathways[0].name = 'Both';
  const { disciplines, pathways } = expandClinic(checkDraft(draft).clinic);
  expect(disciplines[0]).toMatchObject({ id: 'Urology', name: 'Prostate surgery' });
  expect(disciplines[0].clinicians[0]).toMatchObject({ id: 'Urologist A', name: 'Urologist C' });
  expect(pathways[2]).toMatchObject({ id: 'Surgery or radiation', name: 'Both', disciplines: [0, 1] });
});

test('every optional key of a named clinic comes through the form', () => {
  const file = namedFile(pinned());
  Object.assign(file, {
    npTimes: 'before-board',
    npVariation: { cv: 0.3 },
    returnMinutes: 90,
    variation: { cv: 0.5, noShow: 0.1, source: 'Own count', asOf: '2026-01-05' },
    weights: { regularWaiting: 0.5 },
  });
  Object.assign(file.disciplines[0], { id: 'S', walkInVariation: { meanMinutes: 37 }, minRegular: 2 });
  Object.assign(file.disciplines[0].staff[0], { takesWalkIns: false, practitioner: 'Practitioner/1' });
  expect(checkDraft(toDraft(parseClinic(file))).clinic).toEqual(parseClinic(file));
});

test('a new clinic assumes the published variation, and says where that comes from and when it was set', () => {
  const { variation } = checkDraft({ ...toDraft(typicalClinic()), name: 'New' }).clinic;
  expect(variation).toEqual({
    cv: 0.45,
    noShow: 0.07,
    source: expect.stringContaining('PMID 25248723'),
    asOf: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
  });
});

test.each(
  [
    [
      (d) => (d.disciplines[0].walkIn.booked = 20),
      'disciplines.0.walkInMinutes',
      'must be a multiple of the time step, 15 minutes',
    ],
    [
      (d) => (d.disciplines[0].walkIn.booked = undefined),
      'disciplines.0.walkInMinutes',
      'must be a whole number',
    ],
    [
      (d) => d.nps[1].hours.push({ from: '14.30', until: '16' }),
      'npStaff.1.hours.1',
      'overlap: 14:30-16:00 and 13:00-15:00',
    ],
    [(d) => (d.nps[0].hours[0].until = 'noon'), 'npStaff.0.hours.0', 'give a start and an end'],
    [(d) => d.disciplines.pop(), 'pathways.0.disciplines.1', 'choose a discipline that the clinic has'],
    [
      (d) => d.pins.push({ clinician: 'Urologist B', start: '16:15', kind: 'held' }),
      'disciplines.0.staff.1.fixed.0',
      'does not lie within the hours of Urologist B',
    ],
  ].map(([spoil, path, message]) => [path, message, spoil]),
)('a fault at %s says "%s"', (path, message, spoil) => {
  const draft = prostate();
  spoil(draft);
  expect(checkDraft(draft).issues.map((issue) => [issue.path.join('.'), issue.message])).toEqual([
    [path, expect.stringContaining(message)],
  ]);
});

test.each([
  [10, ['tumourTypes', 0, 'referrals'], 'the referrals add up to 90%, but must add up to 100%'],
  [250, ['tumourTypes', 0, 'referrals', 'Surgery'], 'must be a percentage from 0 to 100'],
  [Number.NaN, ['tumourTypes', 0, 'referrals', 'Surgery'], 'must be a percentage from 0 to 100'],
])('a referral of %s percent is refused in the form’s own terms', (percent, path, message) => {
  const draft = toDraft(example('uneven.json'));
  draft.tumourTypes[0].referrals[draft.disciplines[0].key] = percent;
  expect(checkDraft(draft).issues).toEqual([{ path, message }]);
});

test.each([0, 0.3, 6.1, 40, MAX_AVERAGE])(
  'an average of %s patients gives a valid demand with that mean',
  (average) => {
    const draft = {
      ...toDraft(example('hpb-current.json')),
      demandVaries: true,
      demand: poissonPercentages(average),
    };
    const { demand } = checkDraft(draft).clinic;
    const mean =
      sum(demand.map((day) => day.patients * day.probability)) / sum(demand.map((day) => day.probability));
    expect(Math.abs(mean - average)).toBeLessThanOrEqual(average * 0.002);
  },
);

test('measured lengths go to their own kind of consultation, also one that was just renamed', () => {
  const draft = prostate();
  draft.disciplines[1].name = 'Radiation oncology';
  const measured = {
    measuredVariation: { cv: 0.384, count: 90 },
    measuredLengths: [
      { discipline: null, count: 50, meanMinutes: 33.26, cv: 0.3 },
      { discipline: 'Radiotherapy', count: 40, meanMinutes: 27, cv: 0.512 },
    ],
  };
  expect(expandClinic(checkDraft(withMeasured(draft, measured)).clinic).variation).toMatchObject({
    noShow: 0.07,
    np: { meanMinutes: 33.3, cv: 0.3 },
    walkIn: [
      { meanMinutes: 30, cv: 0.38 },
      { meanMinutes: 27, cv: 0.51 },
    ],
  });
});

import { describe, expect, test } from 'vitest';
import {
  allChanges,
  carryIds,
  clinicFile,
  describeAllChanges,
  expandClinic,
  isClassic,
  issuesInWords,
  namedFile,
  parseClinic,
  planningChanges,
} from '../../src/clinic/index.ts';
import { inWords } from '../../src/messages/index.ts';
import { counted, edited, named, refusal } from './examples.ts';

const prostate = named('prostate');

describe('a named clinic', () => {
  test.each(Object.keys(named('best-known')))('%s parses twice, and gives its file back', (name) => {
    const clinic = parseClinic(named(name));
    expect(parseClinic(JSON.parse(JSON.stringify(clinic)))).toEqual(clinic);
    expect(clinicFile(clinic)).toEqual({ ...named(name), weights: { overtime: 1, waiting: 1, idle: 1 } });
    expect(isClassic(clinic)).toBe(false);
  });

  test('has NP places back to back in each stretch, and closes with its last clinician', () => {
    const file = edited(prostate, (c) => {
      c.npStaff = [{ name: 'NP A', hours: ['14:15 – 15:00', '12:30-13:45'] }];
    });
    const { npPlaces, opens, closes, pathways, demand } = expandClinic(parseClinic(file));
    expect(npPlaces.map(({ start }) => start)).toEqual([750, 780, 855]);
    expect([opens, closes]).toEqual([750, 990]);
    expect(pathways.map(({ disciplines }) => disciplines)).toEqual([[0], [1], [0, 1], []]);
    expect(demand).toEqual([{ patients: 3, probability: 1 }]);
  });

  test('takes its shares from referrals to pathways', () => {
    const file = edited(prostate, (c) => {
      for (const entry of [...c.disciplines, ...c.pathways]) delete entry.share;
      c.tumourTypes = [
        { name: 'Low risk', share: 0.5, referrals: { Surveillance: 0.5, Urology: 0.5 } },
        { name: 'High risk', share: 0.5, referrals: { 'Surgery or radiation': 1 } },
      ];
    });
    expect(expandClinic(parseClinic(file)).pathways.map(({ share }) => share)).toEqual([0.25, 0, 0.5, 0.25]);
  });

  test.each([
    ['disciplines[0].walkInMinutes: 20 minutes is off the grid', { 'disciplines.0.walkInMinutes': 20 }],
    ['npStaff[0].hours[0]: 12:50 is off the grid', { 'npStaff.0.hours': ['12:50-15:00'] }],
    ['npStaff[1].hours[1]: the hours of NP B overlap', { 'npStaff.1.hours': ['13:00-15:00', '14:45-16:00'] }],
    ['npStaff[1].hours[0]: 15:00-13:00 must end after it starts', { 'npStaff.1.hours': ['15:00-13:00'] }],
    ['npStaff[1].hours[0]: must be two clock times', { 'npStaff.1.hours': ['afternoon'] }],
    [
      'pathways[0].disciplines[1]: unknown discipline: did you mean "Radiotherapy"?',
      { 'pathways.0.disciplines.1': 'Radiotherapie' },
    ],
    ['pathways[0].disciplines[1]: "Urology" is listed twice', { 'pathways.0.disciplines.1': 'Urology' }],
    ['pathways[1].name: "urology" is listed twice', { 'pathways.1.name': 'urology' }],
    ['disciplines[1].staff[0].name: "NP A" is listed twice', { 'disciplines.1.staff.0.name': 'NP A' }],
    ['disciplines: the shares of disciplines and pathways sum to 1.4', { 'pathways.1.share': 0.5 }],
    ['disciplines[1].staff: is missing', { 'disciplines.1.staff': undefined }],
    ['nursePractitioners: follows from npStaff', { nursePractitioners: 2 }],
    ['slotMinutes: is too fine for a day from 13:00 to 16:30', { slotMinutes: 1 }],
    ['npStaff: no NP works long enough', { npMinutes: 150 }],
    [
      'disciplines[1].minRegular: Radiotherapy must see 7 regular patients (minRegular), but has 6 places',
      { 'disciplines.1.minRegular': 7 },
    ],
    [
      'disciplines[1].staff[0].fixed[0]: the place from 13:00 to 13:30 does not lie within',
      { 'disciplines.1.staff.0.fixed': [{ start: '13:00', kind: 'held' }] },
    ],
  ])('is refused with %s', (message, values) => {
    const file = edited(prostate, (clinic) => {
      for (const [path, value] of Object.entries(values)) {
        const keys = path.split('.');
        keys.slice(0, -1).reduce((entry, key) => entry[key], clinic)[keys.at(-1)] = value;
      }
    });
    expect(refusal(() => parseClinic(file))).toContain(message);
  });
});

describe('a counted clinic', () => {
  const hpb = parseClinic(counted('hpb-current'));

  test('expands to the people and hours of its named twin', () => {
    const unnamed = (clinic) =>
      JSON.parse(
        JSON.stringify(expandClinic(clinic), (key, value) => (['id', 'name'].includes(key) ? 0 : value)),
      );
    expect(unnamed(hpb)).toEqual(unnamed(parseClinic(named('hpb-named'))));
  });

  test.each(['hpb-current', 'uneven'])('%s is the same clinic once its staff are named', (name) => {
    const clinic = parseClinic(counted(name));
    const twin = parseClinic(namedFile(clinic));
    expect(expandClinic(twin)).toEqual(expandClinic(clinic));
    expect(allChanges(clinic, twin)).toEqual([]);
  });

  test('names all its missing keys at once', () => {
    expect(
      refusal(() => parseClinic({ name: 'A', slots: 49, disciplines: [{ name: 'B' }] })).split('\n'),
    ).toEqual([
      'slotMinutes: is missing: give a whole number from 1 to 240',
      'start: is missing: give a clock time such as 13:00',
      'slots: must be at most 48',
      'nursePractitioners: is missing: give a whole number from 0 to 12, or a list of them with one per slot',
      'disciplines[0].clinicians: is missing: give a whole number from 0 to 24, or a list of them with one per slot',
    ]);
  });
});

describe('an edit', () => {
  const before = parseClinic(prostate);
  const renamed = parseClinic(
    JSON.parse(
      JSON.stringify(prostate).replaceAll('"Urology"', '"Urologie"').replace('Urologist B', 'Locum'),
    ),
  );

  test('that only renames changes no plan, and survives a second rename', () => {
    const after = carryIds(before, renamed);
    expect(planningChanges(before, after)).toEqual([]);
    expect(allChanges(before, after)).toEqual([
      'Urology renamed to Urologie',
      'Urologist B renamed to Locum',
    ]);
    expect(planningChanges(before, carryIds(after, before))).toEqual([]);
  });

  test('that replaces a person by one with other hours is a removal', () => {
    const after = edited(clinicFile(renamed), (c) => {
      c.disciplines[0].staff[1].hours = ['14:00-16:30'];
    });
    expect(planningChanges(before, carryIds(before, parseClinic(after)))).toEqual(
      expect.arrayContaining(['Urologist B removed', 'Locum added']),
    );
  });

  test('may give a new colleague the former name of another', () => {
    const file = clinicFile(carryIds(before, renamed));
    file.disciplines[0].staff.push({ name: 'Urologist B', hours: ['13:00-14:00'] });
    const { clinicians } = expandClinic(parseClinic(file)).disciplines[0];
    expect(clinicians.map(({ id }) => id)).toEqual(['Urologist A', 'Urologist B', 'Urologist B #2']);
  });

  test('to a finer grid does not bear on a blueprint, but one to a coarser grid does', () => {
    const finer = parseClinic({ ...prostate, slotMinutes: 5 });
    expect(planningChanges(before, finer)).toEqual([]);
    expect(allChanges(before, finer)).toEqual(['Minutes per slot: 15 → 5']);
    expect(planningChanges(finer, before)).toEqual(['Minutes per slot: 5 → 15']);
    expect(allChanges(finer, before)).toEqual(['Minutes per slot: 5 → 15']);
  });

  test('is described in Dutch', () => {
    const after = edited(prostate, (c) => {
      c.disciplines[0].staff[1].staysLate = true;
    });
    const lines = describeAllChanges(before, parseClinic(after)).map((line) => inWords(line, 'nl'));
    expect(lines).toEqual(['Urologist B, blijft langer: nee → ja']);
  });
});

test('a fault has a code and parameters, and can be put into Dutch', () => {
  expect.assertions(2);
  try {
    parseClinic({ ...prostate, slotMinutes: 0, nam: '{x}' });
  } catch ({ issues }) {
    expect(issues[0]).toMatchObject({ path: ['slotMinutes'], code: 'field.atLeast', params: { min: 1 } });
    expect(issuesInWords(issues, 'nl')).toBe(
      'slotMinutes: moet minstens 1 zijn\nonbekende sleutel "nam": bedoelt u "name"?',
    );
  }
});

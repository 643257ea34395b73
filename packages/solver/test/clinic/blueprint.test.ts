import { describe, expect, test } from 'vitest';
import {
  adoptBlueprint,
  carryIds,
  columnsOf,
  fromColumns,
  misfits,
  namedFile,
  parseBlueprint,
  parseClinic,
  regularAppointments,
  ruleBreaches,
} from '../../src/clinic/index.ts';
import { counted, edited, named, refusal } from './examples.ts';

const best = named('best-known');
const prostate = parseClinic(named('prostate'));

describe('an agenda', () => {
  test.each(Object.keys(best))('of %s is read as it is written', (name) => {
    expect(parseBlueprint(parseClinic(named(name)), best[name]).agenda).toEqual(best[name].agenda);
  });

  test('counts appointments, not slots', () => {
    expect(regularAppointments(parseBlueprint(prostate, best.prostate))).toBe(17);
  });

  const held = (...starts) => starts.map((start) => ({ start, kind: 'held' }));
  test.each([
    [
      { 'Urologist A': held('13:00', '13:15') },
      'agenda.Urologist A[1]: the places of Urologist A at 13:00 and 13:15 overlap',
    ],
    [
      { 'Urologist A': held('16:15') },
      'agenda.Urologist A[0]: the place from 16:15 to 16:45 does not lie within',
    ],
    [{ 'Urologist A': held('13:10') }, 'agenda.Urologist A[0]: 13:10 is off the grid of 15 minutes'],
    [{ 'Urologist Z': [] }, 'agenda.Urologist Z: unknown clinician: did you mean "Urologist A"?'],
    [undefined, "agenda: must map each clinician's name to their places"],
  ])('%j is refused', (agenda, message) => {
    expect(refusal(() => parseBlueprint(prostate, { regular: {}, agenda }))).toContain(message);
  });

  test('breaks a fixed place and a least number of regular patients', () => {
    const file = edited(named('prostate'), ({ disciplines }) => {
      disciplines[1].minRegular = 2;
      disciplines[0].staff[0].fixed = [...held('14:00'), ...held('16:00')];
    });
    expect(ruleBreaches(parseClinic(file), best.prostate).map(({ message }) => message)).toEqual([
      'Urologist A has no held place at 16:00, but the clinic fixes one',
      'Radiotherapy books 1 regular patients, but must see at least 2',
    ]);
  });

  test('follows a rename and a finer grid, but not a departure', () => {
    const later = (change) => carryIds(prostate, parseClinic(edited(named('prostate'), change)));
    const renamed = later((c) => {
      c.slotMinutes = 5;
      c.disciplines[0].staff[1].name = 'Locum';
    });
    const adopted = adoptBlueprint(prostate, renamed, best.prostate);
    expect(adopted.agenda.Locum).toEqual(best.prostate.agenda['Urologist B']);
    expect(misfits(renamed, adopted)).toEqual([]);
    expect(parseBlueprint(renamed, best.prostate).agenda).toEqual(adopted.agenda);

    const smaller = later((c) => c.disciplines[0].staff.pop());
    const [misfit] = misfits(smaller, adoptBlueprint(prostate, smaller, best.prostate));
    expect(misfit.path).toEqual(['agenda', 'Urologist B']);
  });
});

describe('a grid of counts', () => {
  const clinic = parseClinic({
    ...counted('hpb-current'),
    start: '23:00',
    slots: 2,
    disciplines: [{ name: 'Surgery', clinicians: [2, 2, 1], share: 1 }],
  });
  const grid = { regular: { Surgery: [2, 1, 0] } };
  const kinds = (blueprint) =>
    columnsOf(clinic, blueprint).map(({ places }) => places.map(({ kind }) => kind[0]).join(''));
  const swapped = edited(fromColumns(clinic, columnsOf(clinic, grid)), ({ agenda }) => {
    agenda['Surgery 1'][1].kind = 'held';
    agenda['Surgery 2'][1].kind = 'regular';
  });

  test('gives the first clinicians the regular patients, and stays as it was written', () => {
    expect(kinds(grid)).toEqual(['rrh', 'rh']);
    expect(parseBlueprint(clinic, { ...grid, agenda: 'a note' })).toEqual(grid);
  });

  test('yields to an agenda that agrees with it, also past midnight', () => {
    expect(swapped.agenda['Surgery 1'][2].start).toBe('00:00');
    expect(kinds(parseBlueprint(clinic, swapped))).toEqual(['rhh', 'rr']);
  });

  test('outranks an agenda that a program for 0.1.0 left behind', () => {
    expect(kinds(parseBlueprint(clinic, { ...swapped, regular: { Surgery: [2, 0, 1] } }))).toEqual([
      'rhr',
      'rh',
    ]);
  });

  test('carries over to the clinic with its staff named', () => {
    const hpb = parseClinic(counted('hpb-current'));
    const twin = parseClinic(namedFile(hpb));
    const regular = Object.fromEntries(
      hpb.disciplines.map(({ name }) => [name, [2, 1, 1, 0, 2, 1, 1, 2, 1]]),
    );
    expect(columnsOf(twin, adoptBlueprint(hpb, twin, { regular }))).toEqual(columnsOf(hpb, { regular }));
  });
});

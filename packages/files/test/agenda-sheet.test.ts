import { parseClinic } from '@clinic-blueprint/solver/clinic';
import { describe, expect, test } from 'vitest';
import {
  readBlueprintFile,
  readJson,
  writeBlueprintCsv,
  writeBlueprintWorkbook,
  writeClinicFile,
} from '../src/index.ts';
import { bytes, clinic as counted, example } from './support.ts';

const best = JSON.parse(example('real-clinics/best-known.json'));
const fileOf = (name) => JSON.parse(example(`real-clinics/${name}.json`));
const linesOf = (file) => String(Buffer.from(file.bytes)).slice(1).split('\r\n');

test.each(Object.keys(best))('the agenda of %s reads back from a sheet in either language', async (name) => {
  const [clinic, { agenda }] = [parseClinic(fileOf(name)), best[name]];
  const sheets = [
    await writeBlueprintWorkbook({ clinic, agenda, language: 'nl' }),
    writeBlueprintCsv({ clinic, agenda, language: 'en' }),
  ];
  for (const sheet of sheets) expect(readBlueprintFile(sheet.bytes, clinic).agenda).toEqual(agenda);
  expect(readJson(writeClinicFile(clinic).bytes)).toEqual({ ...fileOf(name), weights: clinic.weights });
});

describe('a sheet with unequal places', () => {
  const clinic = parseClinic({
    name: 'Short',
    slotMinutes: 15,
    npStaff: [{ name: 'NP A', hours: ['13:00-13:30'] }],
    disciplines: [
      {
        name: 'Urology',
        share: 1,
        walkInMinutes: 30,
        staff: [{ name: 'Urologist A', hours: ['13:15-14:15'] }],
      },
    ],
  });
  const agenda = {
    'Urologist A': [
      { start: '13:15', kind: 'held' },
      { start: '14:00', kind: 'regular' },
    ],
  };
  const sheet = (...cells) =>
    bytes(
      'Time;Urologist A',
      ...['13:00', '13:15', '13:30', '13:45', '14:00'].map((time, i) => `${time};${cells[i]}`),
    );

  test('has the words and the separator of its language', () => {
    expect(linesOf(writeBlueprintCsv({ clinic, agenda, language: 'nl' }))).toEqual([
      'Tijd;Urologist A',
      '13:00;',
      '13:15;Vrijgehouden',
      '13:30;⋮',
      '13:45;Buffer',
      '14:00;Regulier',
      '',
    ]);
    expect(linesOf(writeBlueprintCsv({ clinic, agenda, language: 'en' }))[2]).toBe('13:15,Held');
  });

  test.each([[''], ['Held'], ['-']])('may have "%s" in the later row of a place', (later) => {
    expect(readBlueprintFile(sheet('', 'H', later, 'B', 'R'), clinic).agenda).toEqual(agenda);
  });

  test.each([
    [['', 'H', 'R', 'B', 'R'], 'cell B4: lies within the place from 13:15 to 13:45'],
    [['', 'R', '⋮', 'B', 'R'], 'cell B4: is empty'],
    [['', 'R', 'R', 'R', 'H'], 'cell B6: this place would last until 14:30, past the hours of Urologist A'],
  ])('%j is refused', (cells, message) => {
    expect(() => readBlueprintFile(sheet(...cells), clinic)).toThrow(message);
  });
});

test('a place that moves to a counted colleague stays there', () => {
  const sheet = bytes('Time;Surgery 1;Surgery 2;Diëtetiek 1', '13:00;R;R;R', '13:30;H;R;B', '14:00;H;;R');
  const { agenda } = readBlueprintFile(sheet, counted);
  expect(Object.values(agenda).map((places) => places.map(({ kind }) => kind[0]).join(''))).toEqual([
    'rhh',
    'rr',
    'rr',
  ]);
});

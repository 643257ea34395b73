import {
  type BlueprintInput,
  backToBack,
  type Clinic,
  type Column,
  clockTime,
  columnsOf,
  type Evaluation,
  expandClinic,
  isWithin,
  meanPatients,
  PLACE_KINDS,
} from '@clinic-blueprint/solver/clinic';
import type { Language } from '@clinic-blueprint/solver/messages';
import { toCsv } from '../output/csv.ts';
import { type OutputFile, outputFile } from '../output/file.ts';
import { heading, type OutputSheet, remark, ruled, title, toWorkbook } from '../output/workbook.ts';
import { columnLetter } from '../sheet/sheet.ts';
import { CONTINUED } from './cells.ts';
import { translate } from './nl.ts';

export type BlueprintDocument = BlueprintInput &
  Partial<Pick<Evaluation, 'expected' | 'realistic'>> & {
    returns?: number;
    /** What the solver's `punctualWait` gives. */
    punctualWait?: { p90: number; sampled: boolean };
    clinic: Clinic;
    version?: number;
    /** Such as "Approved by the manager, in force from 2027-03-01". */
    standing?: string;
    language?: Language;
  };

const LOOKS = {
  regular: { word: 'Regular', style: { backgroundColor: '#DCE8FA', textColor: '#16418C' } },
  held: { word: 'Held', style: { backgroundColor: '#FFF1C2', textColor: '#6B4E00' } },
  buffer: { word: 'Buffer', style: { backgroundColor: '#F3F4F6', textColor: '#4B5768' } },
} as const;
const CENTRED = { align: 'center' } as const;

/** A row per step of the grid, and a column per clinician who has hours. */
function grid(document: BlueprintDocument) {
  const t = translate(document.language);
  const { opens, closes, slotMinutes } = expandClinic(document.clinic);
  const columns = columnsOf(document.clinic, document).filter(({ clinician }) => clinician.hours.length > 0);
  const cellOf = ({ clinician, places }: Column, time: number) => {
    if (!isWithin(clinician.hours, time, time + slotMinutes)) return { text: null, style: {} };
    const place = places.find(({ start, end }) => start <= time && time < end);
    const { word, style } = LOOKS[place?.kind ?? 'buffer'];
    return { text: place && place.start < time ? CONTINUED : t(word), style };
  };
  return {
    headings: [t('Time'), ...columns.map(({ clinician }) => clinician.name)],
    rows: backToBack({ from: opens, until: closes }, slotMinutes).map((time) => [
      { text: clockTime(time), style: {} },
      ...columns.map((column) => cellOf(column, time)),
    ]),
  };
}

function caption({ version, standing, language }: BlueprintDocument): string {
  const t = translate(language);
  return [version ? t('Blueprint, version {version}', { version }) : t('Blueprint'), standing]
    .filter(Boolean)
    .join(' · ');
}

const fileName = ({ clinic, version, language }: BlueprintDocument) => [
  clinic.name,
  translate(language)('Blueprint'),
  version ? `v${version}` : '',
];

function gridSheet(document: BlueprintDocument): OutputSheet {
  const t = translate(document.language);
  const { headings, rows } = grid(document);
  const top = [
    title(document.clinic.name),
    remark(caption(document)),
    remark(
      t(
        'Regular: may be booked. Held: keep free for walk-ins. Buffer: leave empty. A place starts in the row of its word. Change a place and import this workbook to make a draft.',
      ),
    ),
    [],
    headings.map((text) => heading(text, { ...CENTRED, height: 32 })),
  ];
  const from = { row: top.length + 1, column: 2 };
  const to = { row: top.length + rows.length, column: Math.max(2, headings.length) };
  return {
    sheet: t('Blueprint'),
    data: [
      ...top,
      ...rows.map((row) => row.map(({ text, style }) => ruled(text, { ...CENTRED, ...style, height: 20 }))),
    ],
    columns: headings.map((_, i) => ({ width: i === 0 ? 8 : 19 })),
    stickyRowsCount: top.length,
    stickyColumnsCount: 1,
    choices: {
      range: `B${from.row}:${columnLetter(to.column)}${to.row}`,
      words: Object.values(LOOKS).map(({ word }) => t(word)),
    },
    // A place takes the other colour when it is edited.
    conditionalFormatting: Object.values(LOOKS).map(({ word, style }) => ({
      cellRange: { from, to },
      condition: { formula: `B${from.row}="${t(word)}"` },
      style,
    })),
  };
}

/** Real days lead, where the clinic says how they vary. */
function figureRows({ clinic, expected, realistic, returns, punctualWait, language }: BlueprintDocument) {
  const t = translate(language);
  const minutes = (label: string, slots: number) => [
    ruled(label),
    ruled(slots * clinic.slotMinutes, { format: '0.0' }),
  ];
  const block = (assumption: string, waits: ReturnType<typeof minutes>[], day: Evaluation['expected']) => [
    [],
    [heading(assumption), heading(t('Minutes'))],
    ...waits,
    minutes(t('Waiting, all walk-ins together'), day.waiting),
    minutes(t('Overtime'), day.overtime),
    minutes(t('Idle time'), day.idle),
  ];
  const meanWait = (slots: number) => minutes(t('A walk-in waits, on average'), slots);
  const nineInTen = ({ p90, sampled }: { p90: number; sampled?: boolean }) =>
    minutes(
      sampled
        ? t('Nine in ten walk-ins wait at most (in a sample of days)')
        : t('Nine in ten walk-ins wait at most'),
      p90,
    );
  const real = realistic && [
    meanWait(realistic.walkInWait.mean),
    nineInTen(realistic.walkInWait),
    minutes(t('A regular patient waits, on average'), realistic.regularWait.mean),
  ];
  const punctual = expected && [
    meanWait(expected.waiting / (meanPatients(clinic) || 1)),
    ...(punctualWait ? [nineInTen(punctualWait)] : []),
  ];
  return [
    ...(real ? block(t('A clinic day, with lengths that vary'), real, realistic) : []),
    ...(punctual ? block(t('A clinic day, if every consultation runs on time'), punctual, expected) : []),
    ...(returns
      ? [[], [ruled(t('Consultations a day that move to another day')), ruled(returns, { format: '0.00' })]]
      : []),
  ];
}

function summarySheet(document: BlueprintDocument): OutputSheet {
  const t = translate(document.language);
  const { disciplines } = expandClinic(document.clinic);
  const columns = columnsOf(document.clinic, document);
  const counts = disciplines.map(({ name, regularMinutes, walkInMinutes }, s) => {
    const places = columns.flatMap((column) => (column.discipline === s ? column.places : []));
    const perKind = PLACE_KINDS.map((wanted) => places.filter(({ kind }) => kind === wanted).length);
    return [name, ...perKind, regularMinutes, walkInMinutes];
  });
  const headings = [
    'Discipline',
    'Regular places',
    'Held places',
    'Minutes per regular place',
    'Minutes per held place',
  ] as const;
  return {
    sheet: t('Summary'),
    data: [
      title(document.clinic.name),
      remark(caption(document)),
      remark(t('These figures are as exported: they do not follow edits.')),
      [],
      headings.map((text) => heading(t(text))),
      ...counts.map((row) => row.map((value) => ruled(value))),
      ...figureRows(document),
    ],
    columns: headings.map((_, i) => ({ width: i === 0 ? 46 : 16 })),
  };
}

export async function writeBlueprintWorkbook(document: BlueprintDocument): Promise<OutputFile> {
  return outputFile(
    fileName(document),
    'xlsx',
    await toWorkbook([gridSheet(document), summarySheet(document)]),
  );
}

export function writeBlueprintCsv(document: BlueprintDocument): OutputFile {
  const { headings, rows } = grid(document);
  const texts = rows.map((row) => row.map(({ text }) => text));
  return outputFile(fileName(document), 'csv', toCsv([headings, ...texts], document.language));
}

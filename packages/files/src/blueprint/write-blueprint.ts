import { type Blueprint, type Clinic, type Measures, perSlot, sum } from '@clinic-blueprint/solver/clinic';
import { toCsv } from '../output/csv.ts';
import { type OutputFile, outputFile } from '../output/file.ts';
import { heading, type OutputSheet, remark, ruled, title, toWorkbook } from '../output/workbook.ts';
import { columnLetter } from '../sheet/sheet.ts';
import { clinicianColumns, placeKind, slotTimes } from './columns.ts';

export interface BlueprintDocument extends Blueprint {
  clinic: Clinic;
  version?: number;
  /** Such as "Approved by the manager, in force from 2027-03-01". */
  standing?: string;
  expected?: Measures;
}

const WORDS = { regular: 'Regular', held: 'Held' };
const STYLES = {
  [WORDS.regular]: { backgroundColor: '#DCE8FA', textColor: '#16418C' },
  [WORDS.held]: { backgroundColor: '#FFF1C2', textColor: '#6B4E00' },
};
const CENTRED = { align: 'center' } as const;

function grid(document: BlueprintDocument) {
  const columns = clinicianColumns(document.clinic);
  return {
    headings: ['Time', ...columns.map(({ label }) => label)],
    rows: slotTimes(document.clinic).map((time, t) => [
      time,
      ...columns.map((column) => {
        const kind = placeKind(document, column, t);
        return kind && WORDS[kind];
      }),
    ]),
  };
}

const caption = ({ version, standing }: BlueprintDocument) =>
  [version ? `Blueprint, version ${version}` : 'Blueprint', standing].filter(Boolean).join(' · ');

const fileName = ({ clinic, version }: BlueprintDocument) => [
  clinic.name,
  'blueprint',
  version ? `v${version}` : '',
];

function gridSheet(document: BlueprintDocument): OutputSheet {
  const { headings, rows } = grid(document);
  const top = [
    title(document.clinic.name),
    remark(caption(document)),
    remark(
      'Regular: may be booked. Held: keep free for walk-ins. Change a place and import this workbook to make a draft.',
    ),
    [],
    headings.map((text) => heading(text, { ...CENTRED, height: 32 })),
  ];
  const from = { row: top.length + 1, column: 2 };
  const to = { row: top.length + rows.length, column: Math.max(2, headings.length) };
  return {
    sheet: 'Blueprint',
    data: [
      ...top,
      ...rows.map((row) => row.map((text) => ruled(text, { ...CENTRED, ...STYLES[text ?? ''], height: 20 }))),
    ],
    columns: headings.map((_, i) => ({ width: i === 0 ? 8 : 19 })),
    stickyRowsCount: top.length,
    stickyColumnsCount: 1,
    choices: { range: `B${from.row}:${columnLetter(to.column)}${to.row}`, words: Object.values(WORDS) },
    // A place takes the other colour when it is edited.
    conditionalFormatting: Object.entries(STYLES).map(([word, style]) => ({
      cellRange: { from, to },
      condition: { formula: `B${from.row}="${word}"` },
      style,
    })),
  };
}

function summarySheet(document: BlueprintDocument): OutputSheet {
  const { clinic, regular, expected } = document;
  const places = clinic.disciplines.map(({ name, clinicians }) => {
    const booked = sum(regular[name] ?? []);
    return [name, booked, sum(perSlot(clinicians, clinic.slots + 1)) - booked];
  });
  const measure = (label: string, slots: number) => [
    ruled(label),
    ruled(slots * clinic.slotMinutes, { format: '0.0' }),
  ];
  return {
    sheet: 'Summary',
    data: [
      title(clinic.name),
      remark(caption(document)),
      remark('These figures are as exported: they do not follow edits.'),
      [],
      ['Discipline', 'Regular places', 'Held places'].map((text) => heading(text)),
      ...places.map((row) => row.map((value) => ruled(value))),
      ...(expected
        ? [
            [],
            [heading('Expected per clinic day'), heading('Minutes')],
            measure('Waiting, all patients together', expected.waiting),
            measure('Overtime', expected.overtime),
            measure('Idle time', expected.idle),
          ]
        : []),
    ],
    columns: [{ width: 32 }, { width: 16 }, { width: 16 }],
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
  return outputFile(fileName(document), 'csv', toCsv([headings, ...rows]));
}

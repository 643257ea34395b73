import { InputError, LIMITS } from '@clinic-blueprint/solver/clinic';
import {
  type DisciplineOptions,
  disciplineMatcher,
  nameFault,
  type UnknownName,
} from '../table/disciplines.ts';
import { readTable, type TableOptions, type TablePreview } from '../table/read-table.ts';
import type { TableInput } from '../table/source.ts';
import { nameFinder, nameKey, quote } from '../text/names.ts';
import { guessColumns, splitTypedLines } from './guess-columns.ts';

export interface PatientListOptions extends TableOptions, DisciplineOptions {
  disciplines: readonly string[];
  /** The clinic's tumour types, whose spelling is then used. Others are kept as they are written. */
  tumourTypes?: readonly string[];
}

export interface PatientRow {
  row: number;
  reference: string;
  /** In the clinic's spelling, or as written when it is unknown. */
  discipline: string;
  tumourType: string | null;
  urgent: boolean;
  /** Why the row cannot be used. It never repeats the reference. */
  problem: string | null;
}

export interface PatientList {
  table: TablePreview;
  /** Which required column was not found. `rows` is then empty. */
  missing: string | null;
  rows: PatientRow[];
  unknownDisciplines: UnknownName[];
}

const YES = /^(y|yes|j|ja|x|1|true|waar|urgent|spoed)$/;
const NO = /^(|n|no|nee|-|0|false|onwaar)$/;

function referenceFault(reference: string, earlierRow: number | undefined): string | undefined {
  if (reference === '') return 'the reference is empty';
  if (/^\d([.,]\d+)?e\+\d+$/i.test(reference)) {
    return 'Excel has rounded the reference to scientific notation: format the column as text and enter it again';
  }
  return earlierRow ? `the reference is repeated from row ${earlierRow}` : nameFault('reference', reference);
}

/** Reads a day's patients from a file or pasted text, with or without a header. Faults are flagged per row. */
export function readPatientList(input: TableInput, options: PatientListOptions): PatientList {
  const findDiscipline = nameFinder(options.disciplines, options.renames);
  const findTumourType = nameFinder(options.tumourTypes ?? []);
  const table = readTable(
    input,
    {
      required: ['reference', 'discipline'],
      optional: ['tumourType', 'urgent'],
      withoutHeader: splitTypedLines,
      guess: guessColumns({
        discipline: (text) => findDiscipline(text) !== undefined,
        tumourType: (text) => findTumourType(text) !== undefined,
      }),
    },
    options,
  );
  if (table.rows.length > LIMITS.patients) {
    throw InputError.at(
      [],
      `has ${table.rows.length} rows, more than the limit of ${LIMITS.patients} patients on a day`,
    );
  }

  const disciplines = disciplineMatcher(options);
  const firstRows = new Map<string, number>();
  const rows = (table.missing ? [] : table.rows).map((row): PatientRow => {
    const reference = table.cell(row, 'reference');
    const discipline = disciplines.match(table.cell(row, 'discipline'));
    const tumourType = table.cell(row, 'tumourType');
    const urgent = nameKey(table.cell(row, 'urgent'));
    const problem =
      table.misalignment(row) ??
      referenceFault(reference, firstRows.get(reference.toLowerCase())) ??
      discipline.fault ??
      nameFault('tumour type', tumourType) ??
      (YES.test(urgent) || NO.test(urgent) ? null : `urgent must be yes or no, not ${quote(urgent)}`);
    if (!problem) firstRows.set(reference.toLowerCase(), row.number);
    return {
      row: row.number,
      reference,
      discipline: discipline.name,
      tumourType: findTumourType(tumourType) ?? (tumourType || null),
      urgent: YES.test(urgent),
      problem,
    };
  });
  return { table: table.preview, missing: table.missing, rows, unknownDisciplines: disciplines.unknown() };
}

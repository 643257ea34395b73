import {
  type Blueprint,
  type Clinic,
  InputError,
  parseBlueprint,
  suggest,
} from '@clinic-blueprint/solver/clinic';
import { looksLikeJson, readJson } from '../json.ts';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { columnLetter, type Row } from '../sheet/sheet.ts';
import { readSource } from '../table/source.ts';
import { nameFinder, quote } from '../text/names.ts';
import { isTimeHeading, readClockTime, readCount, readPlace } from './cells.ts';
import { type Column, clinicianColumns, slotTimes } from './columns.ts';

const ROWS_SEARCHED_FOR_HEADER = 100;
const FAULTS_LISTED = 50;

type Report = (message: string) => void;

/** Finds the header: the row with "Time" and the most of the clinic's clinicians or disciplines. */
function findGrid(bytes: Uint8Array, find: (heading: string) => string | undefined) {
  const score = (cells: string[]) => (cells.some(isTimeHeading) ? 1 + new Set(cells.map(find)).size : 0);
  const [best] = readSource(bytes, score)
    .sheets.flatMap((sheet) =>
      sheet.rows
        .slice(0, ROWS_SEARCHED_FOR_HEADER)
        .map((header) => ({ sheet, header, score: score(header.cells) })),
    )
    .sort((a, b) => b.score - a.score);
  if (!best?.score) {
    throw InputError.at(
      [],
      'is not a blueprint: it has no row of headings with "Time" and a column per clinician',
    );
  }
  return { ...best, rows: best.sheet.rows.filter(({ number }) => number > best.header.number) };
}

/** The row of each slot. Rows without a time or a place, such as remarks and totals, are passed over. */
function rowsBySlot(rows: Row[], timeColumn: number, times: string[], report: Report): Map<number, Row> {
  const found = new Map<number, Row>();
  for (const row of rows) {
    const text = row.cells[timeColumn] ?? '';
    const time = readClockTime(text);
    if (!time && !row.cells.some(readPlace)) continue;
    const t = times.indexOf(time ?? '');
    const earlier = found.get(t);
    if (t < 0)
      report(
        `row ${row.number}: no slot starts at ${quote(text)}; they run from ${times[0]} to ${times.at(-1)}`,
      );
    else if (earlier) report(`row ${row.number}: ${time} is also in row ${earlier.number}`);
    else found.set(t, row);
  }
  const absent = times.filter((_, t) => !found.has(t));
  if (absent.length > 0) report(`has no row for ${absent.join(', ')}`);
  return found;
}

/** The regular patients, 0 or 1, in one clinician's cell, or what is wrong with it. */
function regularIn(text: string, { label, present }: Column, t: number, time: string): number | string {
  const kind = readPlace(text);
  if (!present[t]) return /^[-–—]?$/.test(text) ? 0 : `${label} does not work at ${time}: leave this empty`;
  if (!kind) return `${text ? `${quote(text)} is not a place` : 'is empty'}: write Regular or Held`;
  if (kind === 'held' && t === 0) return `must be Regular: no patient has seen an NP by ${time}`;
  return Number(kind === 'regular');
}

function readGrid(bytes: Uint8Array, clinic: Clinic): Blueprint {
  const columns = clinicianColumns(clinic);
  const labels = columns.map(({ label }) => label);
  const find = nameFinder([...clinic.disciplines.map(({ name }) => name), ...labels]);
  const { sheet, header, rows } = findGrid(bytes, find);

  const faults: string[] = [];
  const report: Report = (message) => {
    if (faults.length < FAULTS_LISTED)
      faults.push(sheet.name ? `sheet ${quote(sheet.name)}: ${message}` : message);
  };
  const times = slotTimes(clinic);
  const slots = rowsBySlot(rows, header.cells.findIndex(isTimeHeading), times, report);

  const width = Math.max(header.cells.length, ...Array.from(slots.values(), ({ cells }) => cells.length));
  const headings = Array.from({ length: width }, (_, i) => find(header.cells[i] ?? ''));
  for (const [i, heading] of headings.entries()) {
    const [place, text] = [`column ${columnLetter(i + 1)}`, header.cells[i] ?? ''];
    if (heading && headings.indexOf(heading) < i) report(`${place}: ${quote(text)} is there twice`);
    if (!heading && [...slots.values()].some(({ cells }) => readPlace(cells[i] ?? ''))) {
      report(`${place}: the clinic has no clinician ${quote(text)}: ${suggest(text, labels)}`);
    }
  }

  const regular = clinic.disciplines.map(({ name }) => {
    const counts = times.map(() => 0);
    const add = (heading: string, read: (text: string, t: number) => number | string) => {
      const i = headings.indexOf(heading);
      if (i < 0) return report(`has no column ${quote(heading)}`);
      for (const [t, row] of slots) {
        const value = read(row.cells[i] ?? '', t);
        if (typeof value === 'string') report(`cell ${columnLetter(i + 1)}${row.number}: ${value}`);
        else counts[t] = (counts[t] ?? 0) + value;
      }
    };
    const own = columns.filter(({ discipline }) => discipline === name);
    if (
      headings.includes(name) &&
      !labels.includes(name) &&
      !own.some(({ label }) => headings.includes(label))
    ) {
      add(name, (text) => readCount(text) ?? `${quote(text)} is not a number of regular patients`);
    } else {
      for (const column of own) add(column.label, (text, t) => regularIn(text, column, t, times[t] ?? ''));
    }
    return [name, counts];
  });

  if (faults.length > 0) throw new InputError(faults.map((message) => ({ path: [], message })));
  return parseBlueprint(clinic, { regular: Object.fromEntries(regular) });
}

/** Reads a blueprint for a clinic from JSON, or from a workbook or CSV that was exported and perhaps edited. */
export function readBlueprintFile(bytes: Uint8Array, clinic: Clinic): Blueprint {
  if (bytes.length > FILE_LIMITS.bytes) throw tooLarge('bytes');
  return looksLikeJson(bytes) ? parseBlueprint(clinic, readJson(bytes)) : readGrid(bytes, clinic);
}

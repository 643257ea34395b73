import {
  type Blueprint,
  backToBack,
  type Clinic,
  type Column,
  clockTime,
  columnsOf,
  expandClinic,
  fromColumns,
  InputError,
  isClassic,
  isNamed,
  parseBlueprint,
  suggestion,
} from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { looksLikeJson, readJson } from '../json.ts';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { columnLetter, type Row } from '../sheet/sheet.ts';
import { readSource } from '../table/source.ts';
import { nameFinder, quote } from '../text/names.ts';
import { isTimeHeading, readClockTime, readPlace } from './cells.ts';
import { say } from './messages.ts';
import { type Cell, readColumn, spreadCounts } from './read-column.ts';

const ROWS_SEARCHED_FOR_HEADER = 100;
const FAULTS_LISTED = 50;

type Finder = (heading: string) => string | undefined;
type Report = (fault: Message) => void;

/** Finds the header: the row with "Time" and the most of the clinic's clinicians or disciplines. */
function findGrid(bytes: Uint8Array, find: Finder) {
  const score = (cells: string[]) => (cells.some(isTimeHeading) ? 1 + new Set(cells.map(find)).size : 0);
  const [best] = readSource(bytes, score)
    .sheets.flatMap((sheet) =>
      sheet.rows
        .slice(0, ROWS_SEARCHED_FOR_HEADER)
        .map((header) => ({ sheet, header, score: score(header.cells) })),
    )
    .sort((a, b) => b.score - a.score);
  if (!best?.score) throw InputError.at([], say('notABlueprint'));
  return { ...best, rows: best.sheet.rows.filter(({ number }) => number > best.header.number) };
}

/** The row of each step of the grid. Rows without a time or a place, such as remarks and totals, are passed over. */
function rowsByStep(rows: Row[], timeColumn: number, steps: number[], report: Report): Map<number, Row> {
  const times = steps.map(clockTime);
  const found = new Map<number, Row>();
  for (const row of rows) {
    const text = row.cells[timeColumn] ?? '';
    const time = readClockTime(text) ?? '';
    if (!time && !row.cells.some(readPlace)) continue;
    const start = steps[times.indexOf(time)];
    const earlier = found.get(start ?? -1);
    if (start === undefined) {
      const [first = '', last = ''] = [times[0], times.at(-1)];
      report(say('noSuchTime', { row: row.number, text: quote(text), first, last }));
    } else if (earlier) report(say('timeTwice', { row: row.number, time, other: earlier.number }));
    else found.set(start, row);
  }
  const absent = steps.filter((start) => !found.has(start)).map(clockTime);
  if (absent.length > 0) report(say('rowsMissing', { times: absent.join(', ') }));
  return found;
}

/** The name above each column of the sheet, where it is one of the clinic's. */
function readHeadings(header: Row, rows: Row[], names: string[], find: Finder, report: Report) {
  const width = Math.max(header.cells.length, ...rows.map(({ cells }) => cells.length));
  const headings = Array.from({ length: width }, (_, i) => find(header.cells[i] ?? ''));
  for (const [i, heading] of headings.entries()) {
    const [column, text] = [columnLetter(i + 1), header.cells[i] ?? ''];
    if (heading && headings.indexOf(heading) < i) report(say('columnTwice', { column, text: quote(text) }));
    if (!heading && rows.some(({ cells }) => readPlace(cells[i] ?? ''))) {
      report(say('noSuchClinician', { column, text: quote(text), hint: suggestion(text, names) }));
    }
  }
  return headings;
}

function readGrid(bytes: Uint8Array, clinic: Clinic): Blueprint {
  const expanded = expandClinic(clinic);
  const { opens, closes, slotMinutes, disciplines } = expanded;
  const names = disciplines.flatMap(({ clinicians }) => clinicians.map(({ name }) => name));
  const find = nameFinder([...disciplines.map(({ name }) => name), ...names]);
  const { sheet, header, rows } = findGrid(bytes, find);

  const faults: Message[] = [];
  const report: Report = (fault) => {
    if (faults.length >= FAULTS_LISTED) return;
    faults.push(sheet.name ? say('inSheet', { sheet: quote(sheet.name), fault }) : fault);
  };
  const steps = backToBack({ from: opens, until: closes }, slotMinutes);
  const found = rowsByStep(rows, header.cells.findIndex(isTimeHeading), steps, report);
  const headings = readHeadings(header, [...found.values()], names, find, report);

  const cellsUnder = (heading: string): Cell[] => {
    const i = headings.indexOf(heading);
    if (i < 0) report(say('columnMissing', { text: quote(heading) }));
    return steps.flatMap((start) => {
      const row = i < 0 ? undefined : found.get(start);
      if (!row) return [];
      const cell = `${columnLetter(i + 1)}${row.number}`;
      return { start, text: row.cells[i] ?? '', refuse: (fault) => report(say('inCell', { cell, fault })) };
    });
  };
  const columns = disciplines.flatMap((discipline, s): Column[] => {
    const working = discipline.clinicians.filter(({ hours }) => hours.length > 0);
    const byCounts =
      !isNamed(clinic) &&
      headings.includes(discipline.name) &&
      !names.includes(discipline.name) &&
      !working.some(({ name }) => headings.includes(name));
    const spread = byCounts ? spreadCounts(cellsUnder(discipline.name), working, slotMinutes) : undefined;
    const rules = { discipline, slotMinutes, bookedInFull: isClassic(clinic) ? opens : undefined };
    return working.map((clinician, i) => ({
      discipline: s,
      clinician,
      places: readColumn(spread?.[i] ?? cellsUnder(clinician.name), clinician, rules),
    }));
  });

  if (faults.length > 0) throw new InputError(faults.map((fault) => ({ path: [], ...fault })));
  const { regular, agenda } = parseBlueprint(clinic, { agenda: fromColumns(clinic, columns).agenda });
  const countsSayAll =
    isClassic(clinic) &&
    JSON.stringify(fromColumns(clinic, columnsOf(clinic, { regular })).agenda) === JSON.stringify(agenda);
  return countsSayAll ? { regular } : { regular, agenda };
}

/** Reads a blueprint for a clinic from JSON, or from a workbook or CSV that was exported and perhaps edited. */
export function readBlueprintFile(bytes: Uint8Array, clinic: Clinic): Blueprint {
  if (bytes.length > FILE_LIMITS.bytes) throw tooLarge('bytes');
  return looksLikeJson(bytes) ? parseBlueprint(clinic, readJson(bytes)) : readGrid(bytes, clinic);
}

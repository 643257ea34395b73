import { InputError } from '@clinic-blueprint/solver/clinic';
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { FILE_LIMITS, tooLarge } from '../limits.ts';
import { say } from '../sheet/messages.ts';
import type { Row } from '../sheet/sheet.ts';
import { tidy } from '../text/names.ts';

const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars' };
const SAMPLE_CHARACTERS = 2 ** 16;
const SAMPLE_ROWS = 200;

/** How many of the wanted headings a row holds. */
export type HeadingScore = (cells: string[]) => number;

function records(text: string, delimiter: string, options: Options): string[][] {
  return parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    // Lets a space stand between a separator and an opening quote.
    ltrim: delimiter !== '\t',
    ...options,
  });
}

interface Layout {
  separator: string;
  /** The number of cells that most rows have. */
  width: number;
}

/** The separator that reveals the headings or, failing that, splits the most rows in the same way. */
function detectLayout(text: string, separators: string[], score: HeadingScore): Layout {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const lenient = { relax_quotes: true, skip_records_with_error: true, skip_empty_lines: true };
  const candidates = separators.map((separator) => {
    const rows = records(sample, separator, { ...lenient, to: SAMPLE_ROWS }).filter(
      (cells) => cells.length > 1,
    );
    const [alike = []] = [...Map.groupBy(rows, (cells) => cells.length).values()].sort(
      (a, b) => b.length - a.length,
    );
    return {
      separator,
      width: alike[0]?.length ?? 1,
      headings: Math.max(0, ...rows.map(score)),
      alike: alike.length,
    };
  });
  return candidates.reduce((best, next) =>
    (next.headings - best.headings || next.alike - best.alike) > 0 ? next : best,
  );
}

/**
 * Stray quotes are taken as text, unless one may have swallowed the rows after it: a file that breaks the
 * rules of quoting cannot also have cells that span lines.
 */
function parseRecords(text: string, { separator, width }: Layout): string[][] {
  // csv-parse builds an error for each row that is not as wide as the first, which a title seldom is.
  const ruled = `x${separator.repeat(width - 1)}\n${text}`;
  const attempt = (relax_quotes: boolean) => {
    try {
      return records(ruled, separator, { relax_quotes, to: FILE_LIMITS.rows + 2 }).slice(1);
    } catch (error) {
      if (error instanceof CsvError) return error;
      throw error;
    }
  };
  const strict = attempt(false);
  if (Array.isArray(strict)) return strict;
  const relaxed = attempt(true);
  const row = Array.isArray(relaxed)
    ? relaxed.findIndex((cells) => cells.some((cell) => /[\r\n]/.test(cell))) + 1
    : Number(relaxed.records);
  if (Array.isArray(relaxed) && row === 0) return relaxed;
  throw InputError.at([], say('openQuote', { row }));
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** Excel can save a million rows of bare separators below the data, and DOS ends a file with Ctrl-Z. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n;,|\x1a'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Undoes the two ways of telling Excel that a value is text: `="007"` and `'=value`. */
function cellText(raw: string): string {
  const text = tidy(raw);
  if (text.startsWith('="') && text.endsWith('"')) return text.slice(2, -1);
  return /^'[=+\-@]/.test(text) ? text.slice(1) : text;
}

/** A line under the headings, as database tools and Markdown draw it, or the fence around pasted text. */
const isRuling = (cell: string) => /^(|:?[-=]{3,}:?|```\w*)$/.test(cell);

/** The filled rows of CSV, TSV or pasted text, and a word for its separator. */
export function readDelimited(whole: string, score: HeadingScore): { rows: Row[]; separator: string } {
  const declared = /^"?sep=([^"\w\r\n])"?[;,\t ]*(\r\n?|\n)/i.exec(whole);
  const text = withoutEmptyEnd(whole.slice(declared?.[0].length));
  if (!text.includes('"') && occurrences(text, '\n') >= FILE_LIMITS.rows) throw tooLarge('rows');
  const layout = detectLayout(text, declared?.[1] ? [declared[1]] : Object.keys(SEPARATORS), score);
  const { separator } = layout;
  if (occurrences(text, separator) > FILE_LIMITS.cells) throw tooLarge('cells');

  const parsed = parseRecords(text, layout);
  if (parsed.length > FILE_LIMITS.rows) throw tooLarge('rows');
  const rows: Row[] = [];
  for (const [i, raw] of parsed.entries()) {
    const cells = raw.map(cellText);
    const filled = cells.findLastIndex(Boolean) + 1;
    if (filled > FILE_LIMITS.columns) throw tooLarge('columns');
    if (filled > 0 && !cells.every(isRuling))
      rows.push({ number: i + 1, cells: cells.slice(0, FILE_LIMITS.columns) });
  }
  return { rows, separator: SEPARATORS[separator as keyof typeof SEPARATORS] ?? `"${separator}"` };
}

import { InputError, LIMITS, suggest } from '@clinic-blueprint/solver/clinic';
import type { Rename } from '../choices.ts';
import { isErrorValue } from '../sheet/sheet.ts';
import { memoise, nameFinder, nameKey, quote, renamer } from '../text/names.ts';

const UNKNOWN_LISTED = 50;

export interface DisciplineOptions {
  /** The clinic's disciplines. Without them, every name is taken as a discipline. */
  disciplines?: readonly string[];
  /** What the file's other names stand for. */
  renames?: readonly Rename[];
}

export interface UnknownName {
  name: string;
  rows: number;
}

/** Why a cell cannot be a name. */
export function nameFault(what: string, text: string): string | undefined {
  if (isErrorValue(text)) return `the ${what} is the spreadsheet error ${text}`;
  if (text.length > LIMITS.nameLength) return `the ${what} is longer than ${LIMITS.nameLength} characters`;
  return text === '__proto__' ? `the ${what} is a reserved word` : undefined;
}

/** Matches a column of disciplines with the clinic's, and keeps count of the names that match none. */
export function disciplineMatcher({ disciplines, renames = [] }: DisciplineOptions) {
  const find = disciplines ? nameFinder(disciplines, renames) : renamer(renames);
  for (const { from, to } of renames) {
    if (find(from)) continue;
    throw InputError.at([], `cannot read ${quote(from)} as ${quote(to)}: ${suggest(to, disciplines ?? [])}`);
  }

  const unknown = new Map<string, UnknownName>();
  const look = memoise((text): { name: string; fault?: string; tally?: UnknownName } => {
    const fault = text === '' ? 'the discipline is empty' : nameFault('discipline', text);
    const name = fault ? undefined : find(text);
    if (fault || name) return { name: name ?? text, fault };
    const tally = unknown.get(nameKey(text)) ?? { name: text, rows: 0 };
    unknown.set(nameKey(text), tally);
    const hint = unknown.size > UNKNOWN_LISTED ? '' : `: ${suggest(text, disciplines ?? [])}`;
    return { name: text, fault: `unknown discipline ${quote(text)}${hint}`, tally };
  });

  return {
    /** The clinic's spelling or, with a fault, the file's. */
    match(text: string): { name: string; fault?: string } {
      const found = look(text);
      if (found.tally) found.tally.rows++;
      return found;
    },
    /** The most frequent first. */
    unknown: () => [...unknown.values()].sort((a, b) => b.rows - a.rows).slice(0, UNKNOWN_LISTED),
  };
}

/** Reads whom a patient sees: a discipline, a pathway, several disciplines in one cell, or nobody. */
import { InputError, LIMITS, type Pathway, suggestion } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { NO_SPECIALIST, type Rename } from '../choices.ts';
import { isErrorValue, type Row } from '../sheet/sheet.ts';
import { completions, memoise, nameFinder, nameKey, quote, renamer } from '../text/names.ts';
import { cellOf } from './columns.ts';
import { say } from './messages.ts';
import type { Table } from './read-table.ts';
import { meansNoSpecialist, meansNothing } from './words.ts';

const UNKNOWN_LISTED = 50;

/** These always part two names. The others are also found inside one, as in "Head and neck". */
const ALWAYS_PARTS = /\+|→|->| > |\|/;
const MAY_PART = /\+|;|→|-?>|\||[,/&]| (?:and|en|then|dan|daarna|plus) /i;

export interface ReferralOptions {
  /** The clinic's disciplines. Without them, every name is taken as a discipline. */
  disciplines?: readonly string[];
  pathways?: readonly Pathway[];
  /** What the file's other names stand for. */
  renames?: readonly Rename[];
}

export interface Referral {
  /** In the clinic's spelling, and in the order written. */
  disciplines: string[];
  /** The pathway that was named, or the file's own word for no specialist. */
  name?: string;
}

export interface UnknownName {
  name: string;
  rows: number;
}

/** Why a cell cannot be a name. */
export function nameFault(field: 'discipline' | 'tumourType', text: string): Message | undefined {
  if (isErrorValue(text)) return say('errorValue', { field, text });
  if (text.length > LIMITS.nameLength) return say('longName', { field, limit: LIMITS.nameLength });
  return text === '__proto__' ? say('reservedName', { field }) : undefined;
}

export const partsOf = (text: string, alwaysOnly = false): string[] =>
  text.split(alwaysOnly ? ALWAYS_PARTS : MAY_PART).flatMap((part) => part.trim() || []);

/** The referral of a patient who has several rows or cells, or why there is none. */
export function combine(referrals: Referral[]): Referral | Message {
  const disciplines = [...new Set(referrals.flatMap((referral) => referral.disciplines))];
  if (disciplines.length > LIMITS.specialists) return say('manySpecialists', { limit: LIMITS.specialists });
  return referrals.find((referral) => referral.disciplines.length === disciplines.length) ?? { disciplines };
}

/** The discipline or the pathway of the clinic that a referral is, if there is one. */
export function destinationOf({ disciplines, name }: Referral, pathways: readonly Pathway[] = []) {
  if (disciplines.length === 1) return disciplines[0];
  const alike = pathways.filter(
    (pathway) =>
      pathway.disciplines.length === disciplines.length &&
      disciplines.every((d) => pathway.disciplines.includes(d)),
  );
  const inOrder = (pathway: Pathway) => pathway.disciplines.every((d, i) => d === disciplines[i]);
  return (alike.find((pathway) => pathway.name === name) ?? alike.find(inOrder) ?? alike[0])?.name;
}

/** The filled cells of a row in the columns of disciplines. */
export function referralCells(table: Table, row: Row, isBlank: (text: string) => boolean): string[] {
  return (table.fields.get('discipline') ?? [])
    .map((column) => cellOf(row, column))
    .filter((text) => !isBlank(text));
}

export const isBlankReferral = (text: string) => meansNothing(text) && !meansNoSpecialist(text);

/** With `complete`, the first letters of a name are enough, as they are when it is typed. */
export function referralReader(options: ReferralOptions, complete = false) {
  const { disciplines, pathways = [], renames = [] } = options;
  const known = [...(disciplines ?? []), ...pathways.map(({ name }) => name)];
  const find = nameFinder(known);
  const renamed = renamer(renames);
  const assumed = new Map<string, Rename>();

  const named = (name: string): Referral => {
    const pathway = pathways.find((candidate) => candidate.name === name);
    return pathway ? { name, disciplines: pathway.disciplines } : { disciplines: [name] };
  };

  function exactly(text: string): Referral | undefined {
    const name = find(text);
    if (name) return named(name);
    return meansNoSpecialist(text) ? { name: text, disciplines: [] } : undefined;
  }

  function completed(text: string): Referral | undefined {
    const own = completions(text, disciplines ?? []);
    const [only, other] = own.length > 0 ? own : completions(text, known);
    if (!complete || !only || other) return undefined;
    assumed.set(nameKey(text), { from: text, to: only });
    return named(only);
  }

  /** The referral of each name in a text, or the name itself where it is unknown. */
  function resolve(written: string): (Referral | string)[] {
    const text = renamed(written);
    const whole = exactly(text);
    if (whole) return [whole];
    const one = (part: string) => exactly(renamed(part)) ?? renamed(part);
    const finest = partsOf(text).map(one);
    const isList = finest.every((part) => typeof part !== 'string' || completions(part, known).length === 1);
    const parts = isList ? finest : partsOf(text, true).map(one);
    return parts.length === 0
      ? [text]
      : parts.map((part) => (typeof part === 'string' && completed(part)) || part);
  }

  for (const { from, to } of renames) {
    if (!disciplines || resolve(from).every((part) => typeof part !== 'string')) continue;
    throw InputError.at(
      [],
      say('badRename', { from: quote(from), to: quote(to), hint: suggestion(to, known) }),
    );
  }

  const unknown = new Map<string, UnknownName>();
  const look = memoise((text): { result: Referral | Message; tallies: UnknownName[] } => {
    const fault = nameFault('discipline', text);
    if (fault) return { result: fault, tallies: [] };
    const parts = resolve(text);
    const strangers = parts.filter((part) => typeof part === 'string');
    const [first] = strangers;
    if (first === undefined) return { result: combine(parts as Referral[]), tallies: [] };
    const tallies = strangers.map((name) => {
      const tally = unknown.get(nameKey(name)) ?? { name, rows: 0 };
      unknown.set(nameKey(name), tally);
      return tally;
    });
    const name = quote(first);
    const result =
      unknown.size > UNKNOWN_LISTED
        ? say('anotherUnknownDiscipline', { name })
        : say('unknownDiscipline', { name, hint: suggestion(first, known) });
    return { result, tallies };
  });

  return {
    /** The referral in the filled cells of one row, or why there is none. Unknown names are tallied if it `counts`. */
    read(cells: string[], counts = true): Referral | Message {
      if (cells.length === 0) return say('noDiscipline');
      const found = cells.map(look);
      if (counts) for (const { tallies } of found) for (const tally of tallies) tally.rows++;
      const results = found.map(({ result }) => result);
      return results.find((result) => 'code' in result) ?? combine(results as Referral[]);
    },
    /** Whether a text names the clinic's disciplines or pathways in full. */
    knows: (text: string) =>
      partsOf(text).length > 0 &&
      (Boolean(exactly(renamed(text))) || partsOf(text).every((part) => exactly(renamed(part)))),
    /** The most frequent first. */
    unknown: () =>
      [...unknown.values()]
        .filter(({ rows }) => rows > 0)
        .sort((a, b) => b.rows - a.rows)
        .slice(0, UNKNOWN_LISTED),
    assumed: () => [...assumed.values()],
  };
}

/** A name for a combination that is no pathway of the clinic. */
export function nameOfCombination(disciplines: readonly string[]): string {
  return disciplines.join(' + ').slice(0, LIMITS.nameLength).trim() || NO_SPECIALIST;
}

export const sayAssumed = ({ from, to }: Rename): Message =>
  say('assumed', { from: quote(from), to: quote(to), name: from });

/** The earlier renames that still lead to one of the clinic's names. */
export function usableRenames(earlier: readonly Rename[] = [], options: ReferralOptions): Rename[] {
  return earlier.filter((rename) => {
    try {
      referralReader({ ...options, renames: [rename] });
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

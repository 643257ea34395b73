import type { Message } from '@clinic-blueprint/solver/messages';
import type { TableOptions } from '../choices.ts';
import { columnLetter, type Row } from '../sheet/sheet.ts';
import { quote } from '../text/names.ts';
import { type Column, cellOf, chosenColumn, describeColumn, withHeading } from './columns.ts';
import { type FieldRule, matches, rankOf } from './fields.ts';
import { say } from './messages.ts';

export interface TableShape<Name extends string> {
  required: FieldRule<Name>[];
  optional: FieldRule<Name>[];
  /** Rearranges the rows of a table without a header, before columns are looked for. */
  withoutHeader?(rows: Row[]): Row[];
  /** Tells columns by their content, where headings do not. `free` are the filled ones without a field. */
  guess?(free: Column[], known: ReadonlySet<Name>, hasHeader: boolean): Map<Name, Column>;
}

export interface ColumnChoices<Name extends string> extends Pick<TableOptions<Name>, 'columns'> {
  /** Headings that were chosen for an earlier file. They count where this one has them too. */
  earlierColumns?: Partial<Record<Name, string | null>>;
}

export interface Assignment<Name extends string> {
  /** Per field its column, and then any that are read together with it. */
  fields: Map<Name, Column[]>;
  /** The fields whose column rests on its content or on a vague heading. */
  guessed: Set<Name>;
  /** Which column has to be chosen, and why. */
  question: Message | null;
  warnings: Message[];
}

interface Sheet {
  header: Row | undefined;
  columns: Column[];
  rows: Row[];
}

/** The columns whose heading suits a field, the most specific first. One that repeats another is left out. */
function candidates(rule: FieldRule<string>, free: Column[], rows: Row[]) {
  const headed = free.flatMap((column) => {
    const rank = rankOf(rule, column.keys);
    if (rank === undefined) return [];
    const fits = column.values.length > 0 && (rule.fits?.(column.values) ?? true);
    const isWeak = rank === rule.headings.length;
    return isWeak && !fits ? [] : { column, rank, isWeak, fits };
  });
  const strong = headed.filter(({ isWeak }) => !isWeak);
  const plausible = strong.length > 0 ? strong : headed;
  const ranked = (plausible.some(({ fits }) => fits) ? plausible.filter(({ fits }) => fits) : plausible)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, 10);
  const same = (a: Column, b: Column) => rows.every((row) => cellOf(row, a) === cellOf(row, b));
  return ranked.filter(({ column }, i) => !ranked.slice(0, i).some((other) => same(other.column, column)));
}

function whyMissing({ field, label }: FieldRule<string>, header: Row | undefined): Message {
  if (!header) return say('noHeader', { field, label });
  const headings = header.cells.filter(Boolean).slice(0, 20).map(quote).join(', ');
  return say('missing', { row: header.number, field, label, headings });
}

/** Gives each field its column: the one that was chosen, else by its heading, else by its content. */
export function assignColumns<Name extends string>(
  shape: TableShape<Name>,
  choices: ColumnChoices<Name>,
  { header, columns, rows }: Sheet,
): Assignment<Name> {
  const rules = [...shape.required, ...shape.optional];
  const fields = new Map<Name, Column[]>();
  const guessed = new Set<Name>();
  const warnings: Message[] = [];
  const ties = new Map<Name, Message>();
  const free = () => columns.filter((column) => ![...fields.values()].flat().includes(column));
  const takeAsGuess = ({ field, label }: FieldRule<Name>, column: Column) => {
    guessed.add(field);
    if (header) warnings.push(say('guessed', { field, label, column: describeColumn(column) }));
  };

  const open = rules.filter(({ field }) => {
    const [choice, earlier] = [choices.columns?.[field], choices.earlierColumns?.[field]];
    if (choice === null || (choice === undefined && earlier === null)) return false;
    const column = choice === undefined ? withHeading(columns, earlier ?? '') : chosenColumn(columns, choice);
    if (column) fields.set(field, [column]);
    return !column;
  });

  for (const rule of open) {
    const { field, label } = rule;
    // A date may hold the time too.
    const [best, ...rest] = candidates(rule, field === 'npTime' ? columns : free(), rows);
    if (!best || (best.isWeak && rule.weakUnless && fields.has(rule.weakUnless as Name))) continue;
    const others = rest.filter(({ column }) => !matches(rule.further, column.keys));
    const tied = [best, ...others.filter(({ rank }) => rank === best.rank)];
    if (tied.length > 1) {
      const letters = tied.map(({ column }) => columnLetter(column.number));
      ties.set(field, say('tied', { row: header?.number ?? 0, letters, field, label }));
      continue;
    }
    fields.set(field, [best.column]);
    if (best.isWeak) takeAsGuess(rule, best.column);
    if (others.length > 0) {
      const passed = others.map(({ column }) => describeColumn(column));
      warnings.push(say('preferred', { field, label, column: describeColumn(best.column), others: passed }));
    }
    for (const column of free().filter(({ keys, values }) => values[0] && matches(rule.further, keys))) {
      fields.get(field)?.push(column);
      warnings.push(say('added', { field, label, column: describeColumn(column) }));
    }
  }

  const filled = free().filter(({ values }) => values.length > 0);
  const byContent = shape.guess?.(filled, new Set(fields.keys()), header !== undefined);
  for (const rule of open.filter(({ field }) => !fields.has(field) && !ties.has(field))) {
    const column = byContent?.get(rule.field);
    if (!column) continue;
    fields.set(rule.field, [column]);
    takeAsGuess(rule, column);
  }

  const absent = shape.required.find(({ field }) => !fields.has(field));
  const question = absent ? (ties.get(absent.field) ?? whyMissing(absent, header)) : [...ties.values()][0];
  return { fields, guessed, question: question ?? null, warnings };
}

import type { Field } from '../choices.ts';
import type { Row } from '../sheet/sheet.ts';
import type { Column } from '../table/columns.ts';
import { clockTimeIn } from '../table/dates.ts';
import { areRowNumbers, matches, mostly, RULES } from '../table/fields.ts';
import { saysAbsent, saysUrgent } from '../table/words.ts';

type Test = (text: string) => boolean;

export interface ContentTests {
  reference: Test;
  date: Test;
  discipline: Test;
  /** The first letters of a discipline. */
  shortDiscipline: Test;
  tumourType: Test;
}

/** Ages, room numbers and the like are shorter than this, and patient numbers are not. */
const PATIENT_NUMBER_LENGTH = 4;

/** Lines typed as `P01 Medical oncology` or `1. P01 Medical oncology` hold no separator but spaces. */
export function splitTypedLines(rows: Row[]): Row[] {
  if (rows.some(({ cells }) => cells.length > 1)) return rows;
  const isNumbered = rows.every(({ cells: [line = ''] }) => /^\d{1,3}[.)]? \S*\d\S* \S/.test(line));
  return rows.map(({ number, cells: [line = ''] }) => ({
    number,
    cells: (isNumbered ? line.replace(/^\S+ /, '') : line).split(/ (.*)/, 2),
  }));
}

/** The columns that may hold references. Row numbers and short numbers count only when there is nothing else. */
function referenceColumns(free: Column[], test: Test): Column[] {
  const all = free.filter(({ keys, values }) => !matches(RULES.reference.veto, keys) && mostly(test)(values));
  const unnumbered = all.filter(({ values }) => !areRowNumbers(values));
  const long = unnumbered.filter(({ values }) =>
    mostly((text) => text.length >= PATIENT_NUMBER_LENGTH || /\D/.test(text))(values),
  );
  return [long, unnumbered, all].find((some) => some.length > 0) ?? [];
}

/** `A`, `B` and so on under a heading such as "ID". They are too short to be names. */
const holdsLetters = ({ keys, values }: Column) =>
  matches(RULES.reference.weak, keys) && values.every((value) => /^\p{L}{1,2}$/u.test(value));

/** Tells the columns of a patient list by what they hold. */
export function guessColumns(tests: ContentTests) {
  return (columns: Column[], known: ReadonlySet<Field>, hasHeader: boolean): Map<Field, Column> => {
    const found = new Map<Field, Column>();
    const free = () => columns.filter((column) => ![...found.values()].includes(column));
    const best = (test: Test, among = free()) =>
      among
        .map((column) => ({ column, hits: column.values.filter(test).length }))
        .filter(({ hits }) => hits > 0)
        .sort((a, b) => b.hits - a.hits)[0]?.column;
    const take = (field: Field, column: Column | undefined) => {
      if (column && !known.has(field) && !found.has(field)) found.set(field, column);
    };

    take(
      'discipline',
      best(
        tests.discipline,
        free().filter(({ keys }) => !matches(RULES.discipline.veto, keys)),
      ),
    );
    const references = referenceColumns(free(), tests.reference);
    if (hasHeader) {
      const [only, other] = references.length > 0 ? references : free().filter(holdsLetters);
      if (!other) take('reference', only);
      return found;
    }
    // Without a header the order is reference, discipline, tumour type, unless the content says otherwise.
    take('reference', references.toSorted((a, b) => b.values.length - a.values.length)[0] ?? free()[0]);
    take('discipline', best(tests.shortDiscipline) ?? free().find(({ values }) => !areRowNumbers(values)));
    // Any other text could be a name, so a tumour type has to be one of the clinic's.
    take('tumourType', best(tests.tumourType));
    take(
      'urgent',
      best((text) => /urgent|spoed/i.test(text) && saysUrgent(text)),
    );
    take('status', best(saysAbsent));
    take('date', best(tests.date));
    take(
      'npTime',
      best((text) => text.includes(':') && clockTimeIn(text) !== undefined),
    );
    return found;
  };
}

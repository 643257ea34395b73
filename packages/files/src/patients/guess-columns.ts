import type { Row } from '../sheet/sheet.ts';
import type { Field } from '../table/fields.ts';

type Test = (text: string) => boolean;

const SAMPLE_ROWS = 200;

/** Has a digit, unlike a name, but is not a date or a clock time. */
const isReference: Test = (text) => /\d/.test(text) && !/^\d+[-/.]\d+[-/.]\d+|^\d\d?:\d\d/.test(text);

/** Lines typed as `P01 Medical oncology` hold no separator but their first space. */
export function splitTypedLines(rows: Row[]): Row[] {
  if (rows.some(({ cells }) => cells.length > 1)) return rows;
  return rows.map(({ number, cells: [line = ''] }) => ({ number, cells: line.split(/ (.*)/, 2) }));
}

/** Tells the columns of a patient list by what they hold. */
export function guessColumns(tests: { discipline: Test; tumourType: Test }) {
  return (rows: Row[], known: Map<Field, number>, hasHeader: boolean): Map<Field, number> => {
    const sample = rows.slice(0, SAMPLE_ROWS);
    const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
    const found = new Map(known);
    const free = () =>
      Array.from({ length: width }, (_, i) => ({
        number: i + 1,
        values: sample.map(({ cells }) => cells[i] ?? '').filter(Boolean),
      })).filter(({ number, values }) => values.length > 0 && ![...found.values()].includes(number));
    const passing = (test: Test, least: number) =>
      free()
        .map(({ number, values }) => ({ number, hits: values.filter(test).length }))
        .filter(({ hits }) => hits > least)
        .sort((a, b) => b.hits - a.hits);
    const take = (field: Field, column: { number: number } | undefined) => {
      if (column && !found.has(field)) found.set(field, column.number);
    };

    take('discipline', passing(tests.discipline, 0)[0]);
    const references = passing(isReference, sample.length / 2);
    if (hasHeader) {
      if (references.length === 1) take('reference', references[0]);
      return found;
    }
    // Without a header the order is reference, discipline, tumour type, unless the content says otherwise.
    take('reference', references[0] ?? free()[0]);
    take('discipline', free()[0]);
    // Any other text could be a name, so a tumour type has to be one of the clinic's.
    take('tumourType', passing(tests.tumourType, 0)[0]);
    take('urgent', passing((text) => /^(urgent|spoed)$/i.test(text), 0)[0]);
    return found;
  };
}

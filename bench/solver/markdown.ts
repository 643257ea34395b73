import { readFileSync, writeFileSync } from 'node:fs';

export type Row = Record<string, string | number>;

/** A Markdown table whose heads are the keys of the first row. Columns of figures are aligned to the right. */
export function markdownTable(rows: Row[]): string {
  const heads = Object.keys(rows[0] ?? {});
  const line = (cells: unknown[]) => `| ${cells.join(' | ')} |`;
  const isFigure = (head: string) => rows.every((row) => /^([+-]?\d|$)/.test(String(row[head] ?? '')));
  return [
    line(heads),
    line(heads.map((head) => (isFigure(head) ? '---:' : '---'))),
    ...rows.map((row) => line(heads.map((head) => row[head] ?? ''))),
  ].join('\n');
}

/** Empty where there is no figure. */
export function fixed(value: number | null | undefined, digits: number): string {
  return typeof value === 'number' ? Number(value.toFixed(digits)).toFixed(digits) : '';
}

export function percent(share: number | null | undefined, digits = 2): string {
  return typeof share === 'number' ? `${fixed(100 * share, digits)}%` : '';
}

/** The least and the most of some figures: "1.63 to 1.70". */
export function range(values: number[], format: (value: number) => string): string {
  return [...new Set([Math.min(...values), Math.max(...values)].map((value) => format(value)))].join(' to ');
}

/** Replaces what a page has between `<!-- table: name -->` and `<!-- end -->`, for each name. */
export function fillPage(path: string, tables: Record<string, string>): void {
  let page = readFileSync(path, 'utf8');
  for (const [name, table] of Object.entries(tables)) {
    const place = new RegExp(`(?<=<!-- table: ${name} -->)[^]*?(?=<!-- end -->)`);
    if (!place.test(page)) throw new Error(`${path} has no place for the table "${name}".`);
    page = page.replace(place, () => `\n\n${table}\n\n`);
  }
  writeFileSync(path, page);
}

/** Times `clinic-blueprint estimate` on 100,000 rows in several formats, and prints Markdown for docs/files.md. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import writeXlsxFile from 'write-excel-file/node';
import { root } from './solver/examples.ts';
import { fixed, markdownTable } from './solver/markdown.ts';
import { median } from './solver/measure.ts';

const ROWS = 100_000;
const RUNS = 3;
const EXTRA_COLUMNS = 12;

/** The sample's patients over and over, 40 a day, each at another time. */
const sample = readFileSync(join(root, 'examples/history.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
const patients = Array.from({ length: ROWS }, (_, i) => ({
  seen: new Date(Date.UTC(2018, 0, 1 + Math.floor(i / 40), 8, 10 * (i % 40))),
  cells: sample[i % sample.length]?.split(',').slice(1) ?? [],
  extra: Array.from({ length: EXTRA_COLUMNS }, (_, c) =>
    c % 2 ? (i * c) % 997 : `code ${(i * (c + 1)) % 50_000}`,
  ),
}));

const HEADINGS = ['Datum', 'Tumorsoort', 'Specialisme'];
const ALL_HEADINGS = [...HEADINGS, ...Array.from({ length: EXTRA_COLUMNS }, (_, c) => `Veld ${c + 1}`)];
const dayFirst = (date: Date) => date.toISOString().replace(/(\d+)-(\d+)-(\d+)T(\d+:\d+).*/, '$3-$2-$1 $4');
const lines = (rows: unknown[][], separator: string) => rows.map((row) => row.join(separator)).join('\r\n');
const workbook = (rows: (string | number | Date)[][]) =>
  writeXlsxFile(rows, { dateFormat: 'dd-mm-yyyy hh:mm' }).toBuffer();

const FILES: Record<string, () => Buffer | Promise<Buffer>> = {
  'CSV, 3 columns, ISO dates': () =>
    Buffer.from(
      lines(
        [HEADINGS, ...patients.map(({ seen, cells }) => [seen.toISOString().slice(0, 10), ...cells])],
        ',',
      ),
    ),
  'UTF-16 with a title, 15 columns, day-first dates with times': () =>
    Buffer.from(
      lines(
        [
          ['\ufeffExport'],
          ALL_HEADINGS,
          ...patients.map(({ seen, cells, extra }) => [dayFirst(seen), ...cells, ...extra]),
        ],
        '\t',
      ),
      'utf16le',
    ),
  'xlsx, 3 columns': () => workbook([HEADINGS, ...patients.map(({ seen, cells }) => [seen, ...cells])]),
  'xlsx, 15 columns': () =>
    workbook([ALL_HEADINGS, ...patients.map(({ seen, cells, extra }) => [seen, ...cells, ...extra])]),
};

function measure(path: string) {
  const preload = new URL('./solver/usage.js', import.meta.url).href;
  const args = [
    '--import',
    preload,
    join(root, 'apps/cli/bin/clinic-blueprint.js'),
    'estimate',
    path,
    '--json',
  ];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  const [, printed, errors, used] = output;
  if (status !== 0 || JSON.parse(printed ?? '').patients !== ROWS)
    throw new Error(`Not every row was read:\n${errors}`);
  return { seconds, ...(JSON.parse(used ?? '') as NodeJS.ResourceUsage) };
}

console.log(
  `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node}; load average ${fixed(loadavg()[0], 1)} at the start.\n`,
);
const folder = mkdtempSync(join(tmpdir(), 'clinic-blueprint-bench-'));
try {
  const results = [];
  for (const [name, make] of Object.entries(FILES)) {
    const [path, bytes] = [join(folder, 'history'), await make()];
    writeFileSync(path, bytes);
    const run = median(
      Array.from({ length: RUNS }, () => measure(path)),
      ({ seconds }) => seconds,
    );
    results.push({
      '100,000 rows as': name,
      'Size (MB)': fixed(bytes.length / 2 ** 20, 1),
      'Time (s)': fixed(run.seconds, 1),
      'CPU (s)': fixed((run.userCPUTime + run.systemCPUTime) / 1e6, 1),
      'Memory (MB)': fixed(run.maxRSS / 1024, 0),
    });
  }
  console.log(markdownTable(results));
} finally {
  rmSync(folder, { recursive: true });
}

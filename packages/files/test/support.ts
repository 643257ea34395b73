import { readFileSync } from 'node:fs';
import { parseClinic } from '@clinic-blueprint/solver/clinic';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';

export const example = (path) => readFileSync(new URL(`../../../examples/${path}`, import.meta.url));

export const bytes = (...lines) => Buffer.from(lines.join('\n'));

/** A workbook from sheet names and their rows. */
export const workbook = (sheets) =>
  writeXlsxFile(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'dd-mm-yyyy' })),
  ).toBuffer();

export const part = (file, path) => strFromU8(unzipSync(file)[path]);

/** A workbook with some of its XML parts rewritten, for what other programs write and our writer does not. */
export function rewrite(file, edits) {
  const parts = unzipSync(file);
  for (const [path, edit] of Object.entries(edits)) parts[path] = strToU8(edit(strFromU8(parts[path])));
  return zipSync(parts);
}

export const SHEET = 'xl/worksheets/sheet1.xml';

/** Three clinician slots. The second surgeon leaves early. */
export const clinic = parseClinic({
  name: 'Lever, gal; alvleesklier',
  start: '13:00',
  slotMinutes: 30,
  slots: 2,
  nursePractitioners: 1,
  disciplines: [
    { name: 'Surgery', clinicians: [2, 2, 1], share: 0.6 },
    { name: 'Diëtetiek', clinicians: 1, share: 0.4 },
  ],
  calendar: { weekdays: ['tuesday'], timeZone: 'Europe/Amsterdam', closedDates: ['2027-04-06'] },
});

export const regular = { Surgery: [2, 1, 0], Diëtetiek: [1, 0, 1] };

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

export const tuesdayClinic = parseClinic(JSON.parse(String(fixture('tuesday-clinic.json'))));

import { readFileSync } from 'node:fs';
import { varyClinic } from '@clinic-blueprint/solver';
import { expandClinic, parseClinic } from '@clinic-blueprint/solver/clinic';
import { expect, test } from 'vitest';
import { staffChanges } from '../src/features/decisions/what-if/staff-changes.ts';
import { compactWidths } from '../src/ui/agenda/column-widths.ts';

const example = (path) =>
  parseClinic(JSON.parse(readFileSync(new URL(`../../../examples/${path}.json`, import.meta.url), 'utf8')));
const [named, counted] = [example('real-clinics/lengths'), example('clinics/hpb-current')];

test('a what-if names whom it leaves out, and the hours of whom it adds', () => {
  const variant = varyClinic(named, { clinicians: { Surgery: -1, Radiotherapy: 1 } });
  expect(staffChanges(named, variant)).toEqual([
    'Without Surgeon B (13:00-15:30).',
    'With Radiotherapy +1 (13:00-17:00).',
    'A new clinician does not stay late.',
  ]);
  expect(staffChanges(named, varyClinic(named, { patients: 2 }))).toEqual([]);
  expect(staffChanges(counted, varyClinic(counted, { clinicians: { Surgery: -1 } }))).toEqual([]);
});

test('in a compact agenda a long name widens its own column, and no other', () => {
  const [surgeon, , , , radiotherapist, gastroenterologist] = compactWidths(expandClinic(named));
  expect(surgeon).toBe(compactWidths(expandClinic(counted))[0]);
  expect(radiotherapist).toBeGreaterThan(1.5 * surgeon);
  expect(gastroenterologist).toBeGreaterThan(radiotherapist);
});

import { addDays, isOpenOn, todayAt } from '@clinic-blueprint/solver/clinic';
import type { BlueprintRow } from '../blueprints/blueprints.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { type Transaction, toDateColumn } from '../runtime/database.ts';

/**
 * Invented patients per week for the HPB clinic's four disciplines, oldest first. There are fewer than
 * its blueprint assumes, and more of them go to medical oncology at the expense of surgery.
 */
// biome-ignore format: five weeks to a line
const WEEKS = [
  [3, 6, 3, 1], [3, 3, 4, 3], [2, 7, 0, 5], [4, 7, 1, 1], [2, 8, 2, 2],
  [3, 3, 2, 4], [2, 8, 1, 3], [3, 7, 1, 3], [2, 7, 1, 1], [4, 6, 1, 3],
  [1, 5, 2, 3], [1, 9, 3, 3], [3, 4, 3, 5], [4, 4, 4, 2], [1, 6, 1, 3],
  [2, 5, 2, 3], [6, 5, 1, 2], [3, 7, 1, 4], [5, 7, 3, 1], [2, 7, 1, 2],
  [2, 5, 3, 2], [0, 8, 4, 1], [3, 7, 1, 3], [3, 6, 2, 3], [3, 9, 2, 2],
  [3, 4, 4, 1], [4, 6, 2, 1], [0, 5, 3, 3], [2, 7, 1, 2], [3, 5, 3, 2],
  [3, 6, 3, 0], [2, 6, 3, 5], [2, 4, 4, 4], [1, 7, 2, 3], [5, 5, 0, 4],
  [2, 4, 4, 3], [3, 3, 5, 1], [3, 4, 3, 2], [2, 10, 1, 3], [3, 5, 3, 3],
];

/** Gives the demo's HPB clinic an illustrative past in which it drifts away from its blueprint. */
export async function addDemoHistory(
  tx: Transaction,
  clinic: ClinicRow,
  inForce: BlueprintRow,
): Promise<void> {
  const definition = definitionOf(clinic);
  const days = WEEKS.map((patients, week) => ({
    date: addDays(todayAt(definition), -7 * (WEEKS.length - week)),
    counts: Object.fromEntries(definition.disciplines.map(({ name }, s) => [name, patients[s] ?? 0])),
  }));
  await tx.clinicDay.createMany({
    data: days
      .filter(({ date }) => isOpenOn(definition, date))
      .map(({ date, counts }) => ({
        clinicId: clinic.id,
        blueprintId: inForce.id,
        date: toDateColumn(date),
        counts,
      })),
  });
}

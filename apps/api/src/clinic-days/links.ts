import type { DayPatient } from '@clinic-blueprint/db';
import type { Transaction } from '../runtime/database.ts';

type Entry = Pick<DayPatient, 'id' | 'carriedFromId' | 'reference'> & { date: Date };

const toLink = (entry: Entry | undefined) =>
  entry ? { reference: entry.reference, day: { date: entry.date } } : null;

/**
 * Finds the entries on other days from and to which these patients were carried. Every step on a day asks
 * this twice, so it is one statement, where Prisma takes four.
 */
export async function readLinks(tx: Transaction, patients: DayPatient[]) {
  const entries = await tx.$queryRaw<Entry[]>`
    SELECT p.id, p."carriedFromId", p.reference, d.date
    FROM "DayPatient" p JOIN "ClinicDay" d ON d.id = p."dayId"
    WHERE p.id = ANY(${patients.flatMap(({ carriedFromId }) => carriedFromId ?? [])})
      OR p."carriedFromId" = ANY(${patients.map(({ id }) => id)})`;
  return (patient: DayPatient) => ({
    ...patient,
    carriedFrom: toLink(entries.find(({ id }) => id === patient.carriedFromId)),
    carriedTo: toLink(entries.find(({ carriedFromId }) => carriedFromId === patient.id)),
  });
}

export type LinkedPatient = ReturnType<Awaited<ReturnType<typeof readLinks>>>;

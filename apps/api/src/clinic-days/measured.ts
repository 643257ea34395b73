import { addDays, expandClinic, todayAt } from '@clinic-blueprint/solver/clinic';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { toDateColumn } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { type Begun, storedMarks } from './formats.ts';

const DAYS_BACK = 365;

export interface MarkedLengths {
  /** Null for the NP's talk. */
  discipline: string | null;
  minutes: number[];
}

/** The lengths of the last year's consultations of which both ends were marked, for each kind. */
export async function markedLengths({ db, clock }: Services, clinic: ClinicRow): Promise<MarkedLengths[]> {
  const definition = definitionOf(clinic);
  const model = expandClinic(definition);
  const rows = await db.dayPatient.findMany({
    where: {
      // Format 1 kept no times.
      marks: { path: ['$format'], gte: 2 },
      day: {
        clinicId: clinic.id,
        date: { gte: toDateColumn(addDays(todayAt(definition, clock.now()), -DAYS_BACK)) },
      },
    },
    select: { marks: true, discipline: true },
  });
  const begun = rows.flatMap(
    ({ marks, discipline }): Begun[] =>
      storedMarks(model, discipline).read(marks).steps.at(-1)?.consultations ?? [],
  );
  return [null, ...model.disciplines].map((discipline) => ({
    discipline: discipline?.name ?? null,
    minutes: begun
      .filter((each) => each.discipline === (discipline?.id ?? null) && !each.inferred)
      .flatMap(({ start, end }) => (end === undefined ? [] : end - start)),
  }));
}

import { FILE_LIMITS, readPatientList } from '@clinic-blueprint/files';
import type { DayPatient } from '@clinic-blueprint/solver';
import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { UsageError } from '../failure.ts';
import { inFile } from './blame.ts';
import { readBytes } from './files.ts';
import {
  columnHint,
  MAP_HINT,
  type TableFlags,
  tableOptions,
  tablePlace,
  warnOfNotes,
} from './table-flags.ts';

/** A day's patients. A plan that lacks one of them is of no use, so any faulty row refuses the list. */
export async function readPatients(path: string, clinic: Clinic, flags: TableFlags): Promise<DayPatient[]> {
  const bytes = await readBytes(path, FILE_LIMITS.bytes);
  const disciplines = clinic.disciplines.map(({ name }) => name);
  const { table, missing, rows, unknownDisciplines } = await inFile(path, () =>
    readPatientList(bytes, { ...tableOptions(flags), disciplines }),
  );
  const place = tablePlace(path, table);
  warnOfNotes(path, table);
  if (missing) throw new UsageError(`${place}: ${missing}; ${columnHint(table)}`);

  const faults = rows.flatMap(({ row, problem }) => (problem ? `${place}: row ${row}: ${problem}` : []));
  if (unknownDisciplines.length > 0) faults.push(MAP_HINT);
  if (faults.length > 0) throw new UsageError(faults.join('\n'));
  return rows.map(({ reference, discipline, urgent }) => ({
    reference,
    discipline,
    ...(urgent && { urgent }),
  }));
}

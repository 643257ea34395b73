import { FILE_LIMITS, listOptionsOf, readPatientList, sayLeftOut } from '@clinic-blueprint/files';
import { patternFault } from '@clinic-blueprint/files/references';
import type { DayPatient } from '@clinic-blueprint/solver';
import type { Clinic } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import { UsageError } from '../failure.ts';
import { inFile } from './blame.ts';
import { readBytes } from './files.ts';
import { MAP_HINT, obstacleLine, reportWarnings, tablePlace } from './table-findings.ts';
import { type TableFlags, tableOptions } from './table-flags.ts';

export interface PatientListFlags extends TableFlags {
  date?: string;
  referencePattern?: string;
}

/** A day's patients. A plan that lacks one of them is of no use, so any faulty row refuses the list. */
export async function readPatients(
  path: string,
  clinic: Clinic,
  flags: PatientListFlags,
): Promise<{ patients: DayPatient[]; warnings: Message[] }> {
  const { date, referencePattern } = flags;
  const fault = referencePattern && patternFault(referencePattern);
  if (fault) throw new UsageError(`--reference-pattern: ${fault.message}`);
  const bytes = await readBytes(path, FILE_LIMITS.bytes);
  const options = { ...tableOptions(flags), ...listOptionsOf(clinic), date, referencePattern };
  const list = await inFile(path, () => readPatientList(bytes, options));
  const { table, obstacle, unknownDisciplines } = list;
  const warnings = reportWarnings(path, [...list.warnings, ...sayLeftOut(list)], table);
  if (obstacle) throw new UsageError(obstacleLine(path, obstacle, table));

  const rows = list.rows.filter(({ leftOut }) => !leftOut);
  const place = tablePlace(path, table.sheet);
  const faults = rows.flatMap(({ row, problem }) => (problem ? `${place}: row ${row}: ${problem}` : []));
  if (unknownDisciplines.length > 0) faults.push(MAP_HINT);
  if (faults.length > 0) throw new UsageError(faults.join('\n'));

  const named = new Set([...clinic.disciplines, ...(clinic.pathways ?? [])].map(({ name }) => name));
  const patients = rows.map(({ reference, discipline, disciplines, urgent, npTime }) => ({
    reference,
    discipline,
    ...(!named.has(discipline) && { disciplines }),
    ...(urgent && { urgent }),
    ...(npTime && { npTime }),
  }));
  return { patients, warnings };
}

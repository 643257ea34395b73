import {
  type HistoryCounts,
  type HistoryOptions,
  type HistoryReading,
  sayUnusable,
  withHistory,
} from '@clinic-blueprint/files';
import { InputError, parseClinic, sum } from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../caller/caller.ts';
import { type ClinicRow, definitionOf, insertClinic, writeClinic } from '../clinics/clinics.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import type { historyChoices, newClinicChoices, proposalChoices } from './choices.ts';
import { earlierMapping, followingRenames, keepImport } from './last-import.ts';
import { say } from './messages.ts';
import { about, type Upload } from './upload.ts';

function read(
  { compute, language }: Caller,
  { name, bytes }: Omit<Upload, 'choices'>,
  options: HistoryOptions,
) {
  return about(name, () => compute.files('readHistory', bytes, { ...options, language }));
}

/** Reads a history in full or not at all, unless rows may be left out. */
function countsOf(reading: HistoryReading, skipUnusable: boolean): HistoryCounts {
  const { counts, obstacle, unusableCount: rows } = reading;
  if (counts && (rows === 0 || skipUnusable)) return counts;
  const faults = obstacle ? [obstacle] : [say('unusable', { rows }), ...sayUnusable(reading).slice(1)];
  throw new InputError(faults.map((fault) => ({ path: [], ...fault })));
}

export async function previewHistory(caller: Caller, row: ClinicRow, upload: Upload<typeof historyChoices>) {
  const clinic = definitionOf(row);
  return read(caller, upload, {
    ...upload.choices,
    clinic,
    earlier: await earlierMapping(caller, row.id, clinic),
  });
}

/** Updates the clinic and stores the history's counts, both or neither. */
export async function importHistory(
  caller: Caller,
  clinic: ClinicRow,
  upload: Upload<typeof historyChoices>,
) {
  const { skipUnusable, mix, demand, revision = clinic.revision } = upload.choices;
  if (!mix && !demand) throw InputError.at([], say('nothingChosen'));
  const reading = await previewHistory(caller, clinic, upload);
  const counts = await about(upload.name, () => countsOf(reading, skipUnusable));
  const definition = await about(upload.name, () =>
    withHistory(definitionOf(clinic), counts, { mix, demand }),
  );

  const { unusableCount, leftOut, warnings } = reading;
  const rows = sum(leftOut.map(({ rows }) => rows));
  const summary = say('updated', { patients: counts.patients, days: counts.clinicDays, rows });
  return withClinicLock(caller, clinic.id, async (tx) => {
    const saved = await writeClinic(tx, caller, clinic.id, {
      revision,
      definition,
      summary,
      source: 'IMPORT',
    });
    await keepImport(tx, clinic.id, counts, reading);
    return { revision: saved.revision, counts, unusableCount, leftOut, warnings };
  });
}

/** Reads a history for a clinic that is still to be made. */
export function proposeClinic(caller: Caller, upload: Upload<typeof proposalChoices>) {
  return read(caller, upload, { ...upload.choices, usualWeekdays: 'busiest' });
}

/** Makes a clinic, and keeps the counts and the choices of the history that it was proposed from. */
export async function createClinicFromHistory(
  caller: Caller,
  departmentId: string,
  upload: Upload<typeof newClinicChoices>,
) {
  const { clinic: file, renames, skipUnusable, ...choices } = upload.choices;
  const clinic = await about('clinic', () => parseClinic(file));
  // As earlier choices, so that a name for a discipline that was taken out of the proposal is passed over.
  const earlier = { columns: {}, where: [], renames: followingRenames(clinic, renames) };
  const reading = await read(caller, upload, { ...choices, clinic, earlier });
  const counts = await about(upload.name, () => countsOf(reading, skipUnusable));
  return caller.db.$transaction(async (tx) => {
    const created = await insertClinic(tx, caller.actor, departmentId, clinic, 'IMPORT');
    await keepImport(tx, created.id, counts, reading);
    return created;
  });
}

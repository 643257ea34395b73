import { readJson } from '@clinic-blueprint/files/json';
import {
  type Blueprint,
  type Clinic,
  type Day,
  type DayPatient,
  InputError,
  parseDay,
} from '@clinic-blueprint/solver';
import type { Message } from '@clinic-blueprint/solver/messages';
import { inFile } from './blame.ts';
import { readBytes } from './files.ts';
import { type PatientListFlags, readPatients } from './patients.ts';

export interface DayFlags extends PatientListFlags {
  changes?: string;
  previous?: string;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The changes file is the solver's `Day`, but its `patients` maps references to their wishes. */
function withChanges(clinic: Clinic, blueprint: Blueprint, list: DayPatient[], file: unknown): Day {
  if (!isObject(file)) throw InputError.at([], 'must be an object');
  const { patients: wishes = {}, ...changes } = file;
  if (!isObject(wishes)) throw InputError.at(['patients'], 'must map references to their wishes');
  const patients = new Map(list.map((patient) => [patient.reference, patient]));
  for (const [reference, own] of Object.entries(wishes)) {
    const patient = patients.get(reference);
    if (!patient) throw InputError.at(['patients', reference], 'is not on the list');
    if (!isObject(own)) throw InputError.at(['patients', reference], 'must be an object');
    patients.set(reference, { ...patient, ...own, reference });
  }
  try {
    return parseDay(clinic, blueprint, { ...changes, patients: [...patients.values()] });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const byReference = (key: string | number, i: number, path: (string | number)[]) =>
      path[0] === 'patients' && i === 1 ? (list[Number(key)]?.reference ?? key) : key;
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: issue.path.map(byReference) })));
  }
}

export async function readDay(
  path: string,
  clinic: Clinic,
  blueprint: Blueprint,
  flags: DayFlags,
): Promise<{ day: Day; warnings: Message[] }> {
  const { changes, previous } = flags;
  const { patients, warnings } = await readPatients(path, clinic, flags);
  const day = changes
    ? await inFile(changes, async () =>
        withChanges(clinic, blueprint, patients, readJson(await readBytes(changes))),
      )
    : await inFile(path, () => parseDay(clinic, blueprint, { patients }));
  if (!previous) return { day, warnings };
  return inFile(previous, async () => {
    const plan = readJson(await readBytes(previous));
    if (!isObject(plan) || !plan.visits)
      throw InputError.at(['visits'], 'is missing: give the output of plan --json');
    return { day: parseDay(clinic, blueprint, { ...day, previous: plan.visits }), warnings };
  });
}

import { readJson } from '@clinic-blueprint/files/json';
import { type Clinic, InputError, issuesInWords, parseClinic } from '@clinic-blueprint/solver/clinic';
import { holdFile, language } from '@/lib';

/** Throws an error for people, with the file's name on each line. */
export async function readClinicFile(file: File): Promise<Clinic> {
  const bytes = new Uint8Array(await (await holdFile(file)).arrayBuffer());
  try {
    return parseClinic(readJson(bytes));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(issuesInWords(error.issues, language).replace(/^/gm, () => `${file.name}: `));
  }
}

import {
  type DatedExport,
  writeBlueprintCsv,
  writeBlueprintWorkbook,
  writeCalendar,
  writeClinicFile,
  writeDayPlanCsv,
  writeDayPlanWorkbook,
  writeFhirBatches,
  writeFhirBundle,
} from '@clinic-blueprint/files';
import { calendarOf, columnsOf, evaluate, planDay, punctualWait } from '@clinic-blueprint/solver';
import type { Language } from '@clinic-blueprint/solver/messages';
import { inFile, inFlags } from '../input/blame.ts';
import { readBlueprint, readClinic } from '../input/files.ts';
import { readPatients } from '../input/patients.ts';
import type { TableFlags } from '../input/table-flags.ts';
import { warn } from '../text.ts';
import { isFolder, save } from './save.ts';

interface OutputFlags {
  output?: string;
  format?: 'xlsx' | 'csv';
  language?: Language;
}

interface DatedFlags extends OutputFlags {
  from: string;
  to: string;
  change?: { from: string; path: string }[];
  clinician?: string;
  withdraw?: boolean;
  key?: string;
}

interface FhirFlags extends DatedFlags {
  batches?: boolean;
  size?: number;
  since?: string;
  atomic?: boolean;
}

const KNOWN_VERSION = 1;

const wantsCsv = ({ format, output = '' }: OutputFlags) =>
  format ? format === 'csv' : /\.csv$/i.test(output);

export async function exportClinic(clinicPath: string, { output }: OutputFlags): Promise<void> {
  await save(writeClinicFile(await readClinic(clinicPath)), output);
}

export async function exportBlueprint(
  clinicPath: string,
  blueprintPath: string,
  flags: OutputFlags,
): Promise<void> {
  const clinic = await readClinic(clinicPath);
  const blueprint = await readBlueprint(blueprintPath, clinic);
  const document = { ...blueprint, clinic, language: flags.language };
  const file = wantsCsv(flags)
    ? writeBlueprintCsv(document)
    : await writeBlueprintWorkbook({
        ...evaluate(clinic, blueprint),
        punctualWait: punctualWait(clinic, blueprint),
        ...document,
      });
  await save(file, flags.output);
}

export async function exportPlan(
  clinicPath: string,
  blueprintPath: string,
  patientsPath: string,
  flags: OutputFlags & TableFlags & { date?: string },
): Promise<void> {
  const clinic = await readClinic(clinicPath);
  const blueprint = await readBlueprint(blueprintPath, clinic);
  const { patients } = await readPatients(patientsPath, clinic, flags);
  const plan = await inFile(patientsPath, () => planDay(clinic, blueprint, { patients }));
  const write = wantsCsv(flags) ? writeDayPlanCsv : writeDayPlanWorkbook;
  await save(await write({ clinic, plan, date: flags.date }), flags.output);
}

async function datedExport(
  clinicPath: string,
  blueprintPath: string,
  flags: DatedFlags,
): Promise<DatedExport> {
  const { from, to, withdraw, clinician, language, change = [] } = flags;
  const clinic = await readClinic(clinicPath);
  if (!clinic.calendar) {
    warn(
      `${clinicPath}: has no calendar, so it runs from Monday to Friday in ${calendarOf(clinic).timeZone}`,
    );
  }
  const versions = [];
  for (const { path, ...start } of [{ from: '0000', path: blueprintPath }, ...change]) {
    versions.push({ ...start, clinic, ...(await readBlueprint(path, clinic)) });
  }
  return { key: flags.key ?? clinic.name, clinic, versions, from, to, withdraw, clinician, language };
}

export async function exportFhir(clinicPath: string, blueprintPath: string, flags: FhirFlags): Promise<void> {
  const request = await datedExport(clinicPath, blueprintPath, flags);
  const { size, atomic, since } = flags;
  if (!flags.batches) return save(await inFlags(() => writeFhirBundle(request)), flags.output);
  if (since !== undefined) {
    // In force before all others, so on no date of the export.
    const known = await readBlueprint(since, request.clinic);
    request.versions.push({ ...known, clinic: request.clinic, from: '', version: KNOWN_VERSION });
  }
  const options = { size, atomic, since: since === undefined ? undefined : KNOWN_VERSION };
  await save(await inFlags(() => writeFhirBatches({ ...request, ...options })), flags.output);
}

export async function exportCalendars(
  clinicPath: string,
  blueprintPath: string,
  flags: DatedFlags,
): Promise<void> {
  const request = await datedExport(clinicPath, blueprintPath, flags);
  const split = request.clinician === undefined && (await isFolder(flags.output ?? '.'));
  const withPlaces = new Set(
    request.versions
      .flatMap((version) => columnsOf(request.clinic, version))
      .flatMap(({ clinician, places }) => (places.length > 0 ? clinician.id : [])),
  );
  const clinicians = split ? [...withPlaces] : [request.clinician];
  const files = await inFlags(() => clinicians.map((clinician) => writeCalendar({ ...request, clinician })));
  // Names in another script all become the same ASCII file name.
  const alike = new Set(files.map(({ name }) => name)).size < files.length;
  for (const [i, file] of files.entries()) {
    await save(alike ? { ...file, name: `${i + 1}-${file.name}` } : file, flags.output);
  }
}

import { DATE_ORDERS, withHistory } from '@clinic-blueprint/files';
import { calendarOf, fields, InputError, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { createDraft } from '../blueprints/drafts.ts';
import type { Caller } from '../caller/caller.ts';
import { openDay } from '../clinic-days/days.ts';
import { type ClinicRow, definitionOf, writeClinic } from '../clinics/clinics.ts';
import { toJson } from '../runtime/database.ts';
import { date } from './exports.ts';
import { about, tableChoices } from './upload.ts';

export interface Upload<Shape extends z.ZodRawShape> {
  name: string;
  bytes: Uint8Array;
  choices: z.output<z.ZodObject<Shape>>;
}

const flag = z.boolean('must be true or false');

export const historyChoices = {
  ...tableChoices,
  dateOrder: z.enum(DATE_ORDERS, `must be ${DATE_ORDERS.join(' or ')}`).optional(),
  skipUnusable: flag.default(false),
  mix: flag.default(true),
  demand: flag.default(true),
  /** The clinic's revision that the preview was made for. */
  revision: fields.wholeNumber(1, 2 ** 31 - 1).optional(),
};

const names = (named: { name: string }[] = []) => named.map(({ name }) => name);

/** A day keeps the disciplines of its blueprint, which may differ from today's. */
export async function previewPatientList(
  caller: Caller,
  clinic: ClinicRow,
  upload: Upload<typeof tableChoices>,
  query: unknown,
) {
  const day = parseInput(z.object({ date: date.optional() }), query);
  const { disciplines, tumourTypes } = day.date
    ? (await openDay(caller, clinic.id, day.date)).definition
    : definitionOf(clinic);
  const options = { ...upload.choices, disciplines: names(disciplines), tumourTypes: names(tumourTypes) };
  return about(upload.name, () => caller.compute.files('readPatientList', upload.bytes, options));
}

export function previewHistory(
  { compute }: Caller,
  clinic: ClinicRow,
  upload: Upload<typeof historyChoices>,
) {
  const definition = definitionOf(clinic);
  const { timeZone } = calendarOf(definition);
  const options = { ...upload.choices, disciplines: names(definition.disciplines), timeZone };
  return about(upload.name, () => compute.files('readHistory', upload.bytes, options));
}

/** Updates the clinic and stores the history's counts, both or neither. The rows and the file's name are not kept. */
export async function importHistory(
  caller: Caller,
  clinic: ClinicRow,
  upload: Upload<typeof historyChoices>,
) {
  const { skipUnusable, mix, demand, revision = clinic.revision } = upload.choices;
  if (!mix && !demand) throw InputError.at([], 'Choose the mix of patients, the demand or both.');
  const { counts, obstacle, unusable, unusableCount } = await previewHistory(caller, clinic, upload);

  const checked = await about(upload.name, () => {
    if (!counts) throw InputError.at([], obstacle?.message ?? 'cannot be read');
    if (unusableCount > 0 && !skipUnusable) {
      const summary = `${unusableCount} of its rows cannot be used: correct them, or choose skipUnusable`;
      const messages = [summary, ...unusable.map(({ row, cause }) => `row ${row}: ${cause}`)];
      throw new InputError(messages.map((message) => ({ path: [], message })));
    }
    return { counts, definition: withHistory(definitionOf(clinic), counts, { mix, demand }) };
  });

  const { patients, clinicDays } = checked.counts;
  const leftOut = unusableCount > 0 ? `, leaving out ${unusableCount} of its rows` : '';
  const summary = `Updated the clinic from a history of ${patients} patients on ${clinicDays} clinic days${leftOut}`;
  return caller.db.$transaction(async (tx) => {
    const saved = await writeClinic(tx, caller, clinic.id, {
      revision,
      definition: checked.definition,
      summary,
    });
    await tx.historyImport.create({ data: { clinicId: clinic.id, counts: toJson(checked.counts) } });
    return { revision: saved.revision, counts: checked.counts, unusableCount };
  });
}

/** Makes a draft for today's clinic. With a parent, it keeps that version's weight profile. */
export async function importBlueprint(
  caller: Caller,
  clinic: ClinicRow,
  { name, bytes }: { name: string; bytes: Uint8Array },
  parentId: string | undefined,
) {
  const grid = await about(name, () =>
    caller.compute.files('readBlueprintFile', bytes, definitionOf(clinic)),
  );
  const profile = await caller.db.weightProfile.findFirst({
    where: { archivedAt: null, blueprints: { some: { id: parentId ?? '', clinicId: clinic.id } } },
  });
  return createDraft(caller, clinic.id, {
    ...grid,
    method: 'IMPORT',
    parentId,
    weightProfileId: profile?.id,
  });
}

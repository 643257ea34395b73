import { listOptionsOf } from '@clinic-blueprint/files';
import { fields, parseInput } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { createDraft } from '../blueprints/drafts.ts';
import type { Caller } from '../caller/caller.ts';
import { openDay } from '../clinic-days/days.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { referencePattern } from '../references/pattern.ts';
import type { tableChoices } from './choices.ts';
import { earlierMapping } from './last-import.ts';
import { about, type Upload } from './upload.ts';

/** A day keeps the disciplines of its blueprint, which may differ from today's. */
export async function previewPatientList(
  caller: Caller,
  clinic: ClinicRow,
  upload: Upload<typeof tableChoices>,
  query: unknown,
) {
  const { date } = parseInput(z.object({ date: fields.date.optional() }), query);
  const definition = date ? (await openDay(caller, clinic.id, date)).definition : definitionOf(clinic);
  const options = {
    ...upload.choices,
    ...listOptionsOf(definition),
    date,
    earlierRenames: (await earlierMapping(caller, clinic.id, definition)).renames,
    referencePattern: await referencePattern(caller.db),
    language: caller.language,
  };
  return about(upload.name, () => caller.compute.files('readPatientList', upload.bytes, options));
}

/** Makes a draft for today's clinic. With a parent, it keeps that version's weight profile. */
export async function importBlueprint(
  caller: Caller,
  clinic: ClinicRow,
  { name, bytes }: Omit<Upload, 'choices'>,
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

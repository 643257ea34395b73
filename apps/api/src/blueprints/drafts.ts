import { isDeepStrictEqual } from 'node:util';
import type { BlueprintMethod } from '@clinic-blueprint/db';
import {
  type Clinic,
  type Evaluation,
  formatIssue,
  type Grid,
  misfits,
  parseBlueprint,
  parseInput,
} from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import type { Actor } from '../caller/actor.ts';
import type { Caller } from '../caller/caller.ts';
import {
  assertActive,
  type ClinicRow,
  definitionOf,
  inClinic,
  lockClinic,
  requireClinic,
} from '../clinics/clinics.ts';
import { ConflictError, NotFoundError, StaleError } from '../errors/errors.ts';
import { type Transaction, toJson } from '../runtime/database.ts';
import { freeText } from '../runtime/free-text.ts';
import { usableProfile, weightsOf } from '../weight-profiles/weight-profiles.ts';
import { type BlueprintRow, changeBlueprint, gridOf, requireBlueprint, snapshotOf } from './blueprints.ts';

const noteSchema = z.object({ note: freeText.nullish() });

const ORIGINS: Record<BlueprintMethod, string> = {
  EXACT: 'by solving',
  SAA: "by solving with the paper's sampling method",
  AVERAGE: 'from the average scenario',
  MANUAL: 'by hand',
  IMPORT: 'from a file',
  COPY: 'as a copy',
};

export interface Draft {
  regular: Grid;
  snapshot: Clinic;
  evaluation: Evaluation;
  method: BlueprintMethod;
  note?: string | null;
  weightProfileId?: string | null;
  parentId?: string | null;
  solveId?: string;
}

/** Stores an evaluated grid as the clinic's next version. */
export async function insertDraft(
  tx: Transaction,
  author: Pick<Actor, 'userId' | 'name' | 'apiKey'>,
  clinicId: string,
  { snapshot, evaluation, note, ...draft }: Draft,
): Promise<BlueprintRow> {
  const clinic = await lockClinic(tx, clinicId);
  const { _max } = await tx.blueprint.aggregate({ where: { clinicId }, _max: { version: true } });
  const version = (_max.version ?? 0) + 1;
  const summary = `Made version ${version} ${ORIGINS[draft.method]}`;
  await recordAudit(tx, author, { ...inClinic(clinic), action: 'blueprint.created', summary });
  return tx.blueprint.create({
    data: {
      ...draft,
      clinicId,
      version,
      authorId: author.userId,
      note: note ?? '',
      snapshot: toJson(snapshot),
      evaluation: toJson(evaluation),
      ownWeights: !draft.weightProfileId && isDeepStrictEqual(snapshot.weights, definitionOf(clinic).weights),
    },
  });
}

/** Today's clinic, with the weights of a profile where one is chosen. */
export async function weighedClinic(
  caller: Caller,
  clinic: ClinicRow,
  weightProfileId?: string | null,
): Promise<Clinic> {
  if (weightProfileId == null) return definitionOf(clinic);
  const profile = await usableProfile(caller, weightProfileId, clinic.departmentId);
  return { ...definitionOf(clinic), weights: weightsOf(profile) };
}

export async function assertVersionOf({ db }: Caller, clinicId: string, id?: string | null): Promise<void> {
  if (id != null && (await db.blueprint.count({ where: { id, clinicId } })) === 0)
    throw new NotFoundError('blueprint');
}

export interface DraftInput extends Pick<Draft, 'method' | 'note' | 'weightProfileId' | 'parentId'> {
  regular?: unknown;
}

/** Makes a draft for today's clinic from a grid that was typed, imported or copied. */
export async function createDraft(
  caller: Caller,
  clinicId: string,
  input: DraftInput,
): Promise<BlueprintRow> {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  assertActive(clinic);
  await assertVersionOf(caller, clinicId, input.parentId);
  const snapshot = await weighedClinic(caller, clinic, input.weightProfileId);
  const { note } = parseInput(noteSchema, input);
  const { regular } = parseBlueprint(snapshot, input);
  const evaluation = await caller.compute.solver('evaluate', snapshot, { regular });
  const draft = { ...input, note, regular, snapshot, evaluation };
  return caller.db.$transaction((tx) => insertDraft(tx, caller.actor, clinicId, draft));
}

/** Going back to an old version, or on from a decided one, is a new draft with its grid. */
export async function copyBlueprint(caller: Caller, id: string): Promise<BlueprintRow> {
  const original = await requireBlueprint(caller, id, 'plan');
  const [misfit] = misfits(definitionOf(original.clinic), gridOf(original));
  if (misfit) {
    throw new ConflictError(
      `Version ${original.version} no longer fits the clinic (${formatIssue(misfit)}). Solve the clinic for a new one.`,
    );
  }
  const profile = await caller.db.weightProfile.findFirst({
    where: { id: original.weightProfileId ?? '', archivedAt: null },
  });
  return createDraft(caller, original.clinicId, {
    ...gridOf(original),
    method: 'COPY',
    parentId: id,
    weightProfileId: profile?.id,
  });
}

export interface DraftEdit {
  revision: number;
  regular?: unknown;
  note?: string | null;
}

/** Changes a draft's grid, its note or both. It keeps the snapshot that it was made for. */
export async function updateDraft(caller: Caller, id: string, edit: DraftEdit): Promise<BlueprintRow> {
  const snapshot = snapshotOf(await requireBlueprint(caller, id, 'plan'));
  const { note } = parseInput(noteSchema, edit);
  const grid = edit.regular == null ? undefined : parseBlueprint(snapshot, edit);
  const evaluation = grid && (await caller.compute.solver('evaluate', snapshot, grid));

  return changeBlueprint(caller, id, 'plan', async (tx, draft, clinic) => {
    if (draft.status !== 'DRAFT') {
      throw new ConflictError(
        `Version ${draft.version} has been submitted, so it cannot change. Copy it to a new draft.`,
      );
    }
    if (draft.revision !== edit.revision) throw new StaleError('draft', draft.revision);
    const regridded = grid && evaluation && !isDeepStrictEqual(grid, gridOf(draft));
    const summary = `Edited the ${regridded ? 'grid' : 'note'} of version ${draft.version}`;
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.edited', summary });
    return tx.blueprint.update({
      where: { id },
      data: {
        note: note ?? undefined,
        revision: { increment: 1 },
        ...(regridded && {
          regular: grid.regular,
          evaluation: toJson(evaluation),
          method: 'MANUAL',
          editorIds: [...new Set([...draft.editorIds, caller.actor.userId])],
        }),
      },
    });
  });
}

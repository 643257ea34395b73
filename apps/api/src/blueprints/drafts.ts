import { isDeepStrictEqual } from 'node:util';
import type { BlueprintMethod } from '@clinic-blueprint/db';
import {
  type Blueprint,
  type Clinic,
  type Evaluation,
  fields,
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
import { storedClinic } from '../clinics/stored-clinic.ts';
import { ConflictError, NotFoundError, StaleError } from '../errors/errors.ts';
import { withClinicLock } from '../runtime/clinic-lock.ts';
import type { Transaction } from '../runtime/database.ts';
import { freeText } from '../runtime/free-text.ts';
import { usableProfile, weightsOf } from '../weight-profiles/weight-profiles.ts';
import { assertStatus, decidedBy } from './approval.ts';
import {
  type BlueprintRow,
  blueprintOf,
  changeBlueprint,
  inBothForms,
  isDiscarded,
  requireBlueprint,
} from './blueprints.ts';
import { evaluate } from './evaluations.ts';
import { carriedOver, misfitsOf } from './fit.ts';
import { say } from './messages.ts';
import { storedEvaluation, storedPlaces } from './stored.ts';

const labelsSchema = z.object({ note: freeText.nullish(), name: fields.name.nullish() });

/** An empty name takes the name away. */
function parseLabels({ name, note }: Pick<Draft, 'name' | 'note'>) {
  const blank = name?.trim() === '';
  const labels = parseInput(labelsSchema, { note, name: blank ? null : name });
  return { note: labels.note ?? undefined, name: blank ? '' : (labels.name ?? undefined) };
}

interface PlacesInput {
  regular?: unknown;
  agenda?: unknown;
}

/** The places that a caller sent, as a grid or as an agenda. */
export function parsePlaces(clinic: Clinic, { regular, agenda }: PlacesInput): Blueprint {
  return parseBlueprint(clinic, { ...(regular != null && { regular }), ...(agenda != null && { agenda }) });
}

export interface Draft extends Blueprint {
  definition: Clinic;
  evaluation: Evaluation;
  method: BlueprintMethod;
  name?: string | null;
  note?: string | null;
  baseline?: boolean | null;
  weightProfileId?: string | null;
  parentId?: string | null;
  solveId?: string;
}

/** Stores an evaluated blueprint as the clinic's next version. */
export async function insertDraft(
  tx: Transaction,
  author: Pick<Actor, 'userId' | 'name' | 'apiKey'>,
  clinicId: string,
  { regular, agenda, definition, evaluation, name, note, baseline, ...draft }: Draft,
): Promise<BlueprintRow> {
  const clinic = await lockClinic(tx, clinicId);
  const { _max } = await tx.blueprint.aggregate({ where: { clinicId }, _max: { version: true } });
  const version = (_max.version ?? 0) + 1;
  const summary = say('created', { version, method: draft.method });
  await recordAudit(tx, author, { ...inClinic(clinic), action: 'blueprint.created', summary });
  if (baseline)
    await tx.blueprint.updateMany({
      where: { clinicId, baseline, status: 'DRAFT' },
      data: { baseline: false },
    });
  return tx.blueprint.create({
    data: {
      ...draft,
      clinicId,
      version,
      authorId: author.userId,
      note: note ?? '',
      name: name ?? '',
      baseline: baseline ?? false,
      places: storedPlaces.write({ regular, agenda }),
      definition: storedClinic.write(definition),
      evaluation: storedEvaluation.write(evaluation),
      ownWeights:
        !draft.weightProfileId && isDeepStrictEqual(definition.weights, definitionOf(clinic).weights),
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

export interface DraftInput
  extends PlacesInput,
    Pick<Draft, 'method' | 'name' | 'note' | 'baseline' | 'weightProfileId' | 'parentId'> {}

/** Makes a draft for today's clinic from places that were typed, imported or copied. */
export async function createDraft(
  caller: Caller,
  clinicId: string,
  input: DraftInput,
): Promise<BlueprintRow> {
  const clinic = await requireClinic(caller, clinicId, 'plan');
  assertActive(clinic);
  await assertVersionOf(caller, clinicId, input.parentId);
  const definition = await weighedClinic(caller, clinic, input.weightProfileId);
  const labels = parseLabels(input);
  const { regular, agenda } = parsePlaces(definition, input);
  const evaluation = await evaluate(caller, definition, { regular, agenda });
  const draft = { ...input, ...labels, regular, agenda, definition, evaluation };
  return withClinicLock(caller, clinicId, (tx) => insertDraft(tx, caller.actor, clinicId, draft));
}

/** Going back to an old version, or on from a decided one, is a new draft with its places. */
export async function copyBlueprint(caller: Caller, id: string): Promise<BlueprintRow> {
  const original = await requireBlueprint(caller, id, 'plan');
  const today = definitionOf(original.clinic);
  const [obstacle] = misfitsOf(original, today);
  if (obstacle) throw new ConflictError(say('cannotCopy', { version: original.version, obstacle }));
  const profile = await caller.db.weightProfile.findFirst({
    where: { id: original.weightProfileId ?? '', archivedAt: null },
  });
  return createDraft(caller, original.clinicId, {
    ...carriedOver(original, today),
    method: 'COPY',
    parentId: id,
    weightProfileId: profile?.id,
  });
}

export interface DraftEdit extends PlacesInput, Pick<Draft, 'name' | 'note'> {
  revision: number;
}

/** Changes a draft's places, its name or its note. It keeps the definition that it was made for. */
export async function updateDraft(caller: Caller, id: string, edit: DraftEdit): Promise<BlueprintRow> {
  const definition = definitionOf(await requireBlueprint(caller, id, 'plan'));
  const labels = parseLabels(edit);
  const places = (edit.regular ?? edit.agenda) == null ? undefined : parsePlaces(definition, edit);
  const evaluation = places && (await evaluate(caller, definition, places));

  return changeBlueprint(caller, id, 'plan', async (tx, draft, clinic) => {
    const { version } = draft;
    if (draft.status !== 'DRAFT')
      throw new ConflictError(say('notDraft', { version, discarded: isDiscarded(draft) }));
    if (draft.revision !== edit.revision) throw new StaleError('draft', draft.revision);
    // A grid says nothing of who has which place, so one that is sent back unchanged leaves the agenda alone.
    const form = places?.agenda ? 'agenda' : 'regular';
    const moved =
      places &&
      evaluation &&
      !isDeepStrictEqual(inBothForms(definition, places)[form], blueprintOf(draft)[form]);
    const renamed = (labels.name ?? draft.name) !== draft.name;
    const summary = say('edited', { version, part: moved ? 'places' : renamed ? 'name' : 'note' });
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.edited', summary });
    return tx.blueprint.update({
      where: { id },
      data: {
        ...labels,
        revision: { increment: 1 },
        ...(moved && {
          places: storedPlaces.write(places),
          evaluation: storedEvaluation.write(evaluation),
          method: 'MANUAL',
          editorIds: [...new Set([...draft.editorIds, caller.actor.userId])],
        }),
      },
    });
  });
}

/** Takes a draft off the lists. It keeps its number, and can still be opened and copied. */
export function discardDraft(caller: Caller, id: string): Promise<BlueprintRow> {
  return changeBlueprint(caller, id, 'plan', async (tx, draft, clinic) => {
    if (isDiscarded(draft)) return draft;
    assertStatus(draft, 'DRAFT');
    const summary = say('discarded', { version: draft.version });
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.discarded', summary });
    return tx.blueprint.update({ where: { id }, data: { status: 'WITHDRAWN', ...decidedBy(caller) } });
  });
}

import {
  InputError,
  misfits,
  parseInput,
  ruleBreaches,
  slotTime,
  todayAt,
} from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { type ClinicRow, clinicTopic, definitionOf, inClinic } from '../clinics/clinics.ts';
import { ConflictError, ForbiddenError, StaleError } from '../errors/errors.ts';
import { mailDecision, mailProposal } from '../mail/proposals.ts';
import { fromDateColumn, toDateColumn } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { freeText, requiredText } from '../runtime/free-text.ts';
import { type BlueprintRow, changeBlueprint, gridOf, snapshotOf } from './blueprints.ts';

/** Why a version cannot be used in the clinic as it is today. Empty when it can. */
export function obstacles(blueprint: BlueprintRow, clinic: ClinicRow): string[] {
  const [then, now] = [snapshotOf(blueprint), definitionOf(clinic)];
  if (slotTime(then, 1) !== slotTime(now, 1) || then.slotMinutes !== now.slotMinutes) {
    return [
      `Its slots of ${then.slotMinutes} minutes start at ${then.start}, the clinic's of ${now.slotMinutes} minutes at ${now.start}`,
    ];
  }
  const unfit = misfits(now, gridOf(blueprint));
  return unfit.length > 0
    ? unfit.map(({ path, message }) => `${path[1]}: ${message}`)
    : ruleBreaches(now, gridOf(blueprint)).map(({ message }) => message);
}

function assertUsable(blueprint: BlueprintRow, clinic: ClinicRow): void {
  const [first] = obstacles(blueprint, clinic);
  if (first)
    throw new ConflictError(`Version ${blueprint.version} does not fit the clinic as it is today. ${first}.`);
}

function assertStatus({ version, status }: BlueprintRow, expected: BlueprintRow['status']): void {
  if (status === expected) return;
  const state = status === 'DRAFT' ? 'has not been submitted' : `has already been ${status.toLowerCase()}`;
  throw new ConflictError(`Version ${version} ${state}.`);
}

/** Making, editing and submitting a version all make it one's own. */
export function isOwnWork(blueprint: BlueprintRow, userId: string): boolean {
  return [blueprint.authorId, blueprint.submittedById, ...blueprint.editorIds].includes(userId);
}

export function submitBlueprint(
  caller: Caller,
  id: string,
  input: { revision?: number | null; note?: string | null },
) {
  const { userId } = caller.actor;
  return changeBlueprint(caller, id, 'plan', async (tx, blueprint, clinic) => {
    const { note } = parseInput(z.object({ note: freeText.nullish() }), input);
    const repeated = blueprint.status === 'SUBMITTED' && blueprint.submittedById === userId;
    if (repeated && (note ?? blueprint.note) === blueprint.note) return blueprint;
    assertStatus(blueprint, 'DRAFT');
    if ((input.revision ?? blueprint.revision) !== blueprint.revision)
      throw new StaleError('draft', blueprint.revision);
    assertUsable(blueprint, clinic);
    const summary = `Submitted version ${blueprint.version} for approval`;
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.submitted', summary });
    await mailProposal(tx, caller, id);
    return tx.blueprint.update({
      where: { id },
      data: { status: 'SUBMITTED', note: note ?? undefined, submittedById: userId, submittedAt: new Date() },
    });
  });
}

export function withdrawBlueprint(caller: Caller, id: string) {
  return changeBlueprint(caller, id, 'plan', async (tx, blueprint, clinic) => {
    assertStatus(blueprint, 'SUBMITTED');
    const summary = `Withdrew version ${blueprint.version}`;
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.withdrawn', summary });
    return tx.blueprint.update({ where: { id }, data: { status: 'WITHDRAWN', ...decidedBy(caller) } });
  });
}

export function approveBlueprint(caller: Caller, id: string, from: string) {
  return changeBlueprint(caller, id, 'manage', async (tx, blueprint, clinic) => {
    assertStatus(blueprint, 'SUBMITTED');
    if (isOwnWork(blueprint, caller.actor.userId)) {
      throw new ForbiddenError(
        'You made, edited or submitted this version, so another manager must approve it.',
      );
    }
    const today = todayAt(definitionOf(clinic));
    if (from < today)
      throw InputError.at(['from'], `must be ${today} or later: past days keep their blueprint`);
    assertUsable(blueprint, clinic);
    const effectiveFrom = toDateColumn(from);
    const rival = await tx.blueprint.findFirst({ where: { clinicId: clinic.id, effectiveFrom } });
    if (rival)
      throw new ConflictError(
        `Version ${rival.version} is already approved from ${from}. Choose another date.`,
      );
    const summary = `Approved version ${blueprint.version} from ${from}`;
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.approved', summary });
    await mailDecision(tx, caller, id, 'approved');
    await publish(tx, clinicTopic(clinic.id));
    return tx.blueprint.update({
      where: { id },
      data: { status: 'APPROVED', effectiveFrom, ...decidedBy(caller) },
    });
  });
}

/** Takes back an approval that has not started, such as one for the wrong date. */
export function revokeApproval(caller: Caller, id: string) {
  return changeBlueprint(caller, id, 'manage', async (tx, { version, effectiveFrom }, clinic) => {
    if (!effectiveFrom) throw new ConflictError(`Version ${version} is not approved.`);
    const from = fromDateColumn(effectiveFrom);
    if (from <= todayAt(definitionOf(clinic))) {
      throw new ConflictError(
        `Version ${version} started on ${from}, and past days stay. Approve another version to follow it.`,
      );
    }
    if ((await tx.clinicDay.count({ where: { blueprintId: id } })) > 0) {
      throw new ConflictError(
        `A clinic day has already been planned with version ${version}. Approve another version to follow it.`,
      );
    }
    const summary = `Revoked the approval of version ${version} from ${from}`;
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.revoked', summary });
    await publish(tx, clinicTopic(clinic.id));
    return tx.blueprint.update({
      where: { id },
      data: { status: 'WITHDRAWN', effectiveFrom: null, ...decidedBy(caller) },
    });
  });
}

export function rejectBlueprint(caller: Caller, id: string, input: { reason: string }) {
  return changeBlueprint(caller, id, 'manage', async (tx, blueprint, clinic) => {
    const { reason } = parseInput(z.object({ reason: requiredText }), input);
    assertStatus(blueprint, 'SUBMITTED');
    await recordAudit(tx, caller.actor, {
      ...inClinic(clinic),
      action: 'blueprint.rejected',
      summary: `Rejected version ${blueprint.version}`,
      details: [reason],
    });
    await mailDecision(tx, caller, id, 'rejected');
    return tx.blueprint.update({
      where: { id },
      data: { status: 'REJECTED', rejectionReason: reason, ...decidedBy(caller) },
    });
  });
}

function decidedBy({ actor }: Caller) {
  return { decidedById: actor.userId, decidedAt: new Date() };
}

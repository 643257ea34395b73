import { InputError, parseInput, todayAt } from '@clinic-blueprint/solver/clinic';
import { z } from 'zod';
import { recordAudit } from '../audit/record.ts';
import type { Caller } from '../caller/caller.ts';
import { type ClinicRow, clinicTopic, definitionOf, inClinic } from '../clinics/clinics.ts';
import { ConflictError, ForbiddenError, StaleError } from '../errors/errors.ts';
import { mailDecision, mailProposal } from '../mail/proposals.ts';
import { fromDateColumn, toDateColumn } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import { freeText, requiredText } from '../runtime/free-text.ts';
import { type BlueprintRow, changeBlueprint, isDiscarded } from './blueprints.ts';
import { obstacles } from './fit.ts';
import { say } from './messages.ts';

function assertUsable(blueprint: BlueprintRow, clinic: ClinicRow): void {
  const [obstacle] = obstacles(blueprint, definitionOf(clinic));
  if (obstacle) throw new ConflictError(say('doesNotFit', { version: blueprint.version, obstacle }));
}

export function assertStatus(blueprint: BlueprintRow, expected: BlueprintRow['status']): void {
  const { version, status } = blueprint;
  if (status === expected) return;
  if (status === 'DRAFT') throw new ConflictError(say('notSubmitted', { version }));
  throw new ConflictError(say('already', { version, status: isDiscarded(blueprint) ? 'DISCARDED' : status }));
}

function assertNotPast({ clock }: Caller, clinic: ClinicRow, field: string, date: string): void {
  const today = todayAt(definitionOf(clinic), clock.now());
  if (date < today) throw InputError.at([field], say('pastDate', { today }));
}

/** Making, editing and submitting a version all make it one's own. */
export function isOwnWork(blueprint: BlueprintRow, userId: string): boolean {
  return [blueprint.authorId, blueprint.submittedById, ...blueprint.editorIds].includes(userId);
}

export function submitBlueprint(
  caller: Caller,
  id: string,
  input: { revision?: number | null; note?: string | null; proposedFrom?: string | null },
) {
  const { userId } = caller.actor;
  return changeBlueprint(caller, id, 'plan', async (tx, blueprint, clinic) => {
    const { note } = parseInput(z.object({ note: freeText.nullish() }), input);
    const repeated = blueprint.status === 'SUBMITTED' && blueprint.submittedById === userId;
    if (repeated && (note ?? blueprint.note) === blueprint.note) return blueprint;
    assertStatus(blueprint, 'DRAFT');
    if ((input.revision ?? blueprint.revision) !== blueprint.revision)
      throw new StaleError('draft', blueprint.revision);
    if (input.proposedFrom) assertNotPast(caller, clinic, 'proposedFrom', input.proposedFrom);
    assertUsable(blueprint, clinic);
    const summary = say('submitted', { version: blueprint.version });
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.submitted', summary });
    await mailProposal(tx, caller, id);
    return tx.blueprint.update({
      where: { id },
      data: {
        status: 'SUBMITTED',
        note: note ?? undefined,
        proposedFrom: input.proposedFrom ? toDateColumn(input.proposedFrom) : null,
        submittedById: userId,
        submittedAt: new Date(),
      },
    });
  });
}

export function withdrawBlueprint(caller: Caller, id: string) {
  return changeBlueprint(caller, id, 'plan', async (tx, blueprint, clinic) => {
    assertStatus(blueprint, 'SUBMITTED');
    const summary = say('withdrawn', { version: blueprint.version });
    await recordAudit(tx, caller.actor, { ...inClinic(clinic), action: 'blueprint.withdrawn', summary });
    return tx.blueprint.update({ where: { id }, data: { status: 'WITHDRAWN', ...decidedBy(caller) } });
  });
}

export function approveBlueprint(caller: Caller, id: string, from: string) {
  return changeBlueprint(caller, id, 'manage', async (tx, blueprint, clinic) => {
    assertStatus(blueprint, 'SUBMITTED');
    if (isOwnWork(blueprint, caller.actor.userId)) {
      throw new ForbiddenError(say('ownWork'));
    }
    assertNotPast(caller, clinic, 'from', from);
    assertUsable(blueprint, clinic);
    const effectiveFrom = toDateColumn(from);
    const rival = await tx.blueprint.findFirst({ where: { clinicId: clinic.id, effectiveFrom } });
    if (rival) throw new ConflictError(say('dateTaken', { version: rival.version, from }));
    const summary = say('approved', { version: blueprint.version, from });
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
    if (!effectiveFrom) throw new ConflictError(say('notApproved', { version }));
    const from = fromDateColumn(effectiveFrom);
    if (from <= todayAt(definitionOf(clinic), caller.clock.now())) {
      throw new ConflictError(say('hasStarted', { version, from }));
    }
    if ((await tx.clinicDay.count({ where: { blueprintId: id } })) > 0) {
      throw new ConflictError(say('inUse', { version }));
    }
    const summary = say('revoked', { version, from });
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
      summary: say('rejected', { version: blueprint.version }),
      details: [reason],
    });
    await mailDecision(tx, caller, id, 'rejected');
    return tx.blueprint.update({
      where: { id },
      data: { status: 'REJECTED', rejectionReason: reason, ...decidedBy(caller) },
    });
  });
}

export function decidedBy({ actor, clock }: Caller) {
  return { decidedById: actor.userId, decidedAt: clock.now() };
}

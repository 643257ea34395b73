import {
  addDays,
  averageBlueprint,
  type BlueprintInput,
  type Clinic,
  evaluate,
  todayAt,
} from '@clinic-blueprint/solver';
import { createDemoAccounts } from '../access/demo-accounts.ts';
import { recordAudit } from '../audit/record.ts';
import { type BlueprintRow, inBothForms } from '../blueprints/blueprints.ts';
import { insertDraft } from '../blueprints/drafts.ts';
import { say } from '../blueprints/messages.ts';
import type { Actor } from '../caller/actor.ts';
import { type ClinicRow, definitionOf, inClinic, insertClinic } from '../clinics/clinics.ts';
import { checkNewHistory } from '../drift/checks.ts';
import { type Transaction, toDateColumn, withoutTimeouts } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { DEMO_PROFILES, demoClinics } from './clinics.ts';
import { COLORECTAL_PROPOSAL } from './colorectal.ts';
import { addDemoHistory } from './history.ts';

const WEEKS_TO_START = 8;

/** Fills the database with an illustrative hospital, all at once and only once. */
export async function loadDemo(services: Services): Promise<void> {
  const drifting = await services.db.$transaction(
    async (tx) => {
      await withoutTimeouts(tx);
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('clinic-blueprint demo'))`;
      return (await tx.user.count({ where: { isDemo: true } })) === 0 ? fill(tx) : undefined;
    },
    { timeout: 120_000, maxWait: 120_000 },
  );
  // A first visitor should not have to wait for the sweep to be warned.
  if (drifting) await checkNewHistory(services, drifting);
}

/** Returns the clinic that has recorded days. */
async function fill(tx: Transaction): Promise<ClinicRow> {
  const { departments, actors } = await createDemoAccounts({ db: tx });
  const { planner, manager, lungPlanner, lungManager } = actors;
  const clinics = demoClinics();
  const addToHpb = (definition: Clinic) => insertClinic(tx, planner, departments.hpb.id, definition);

  await tx.weightProfile.createMany({
    data: DEMO_PROFILES.map((profile) => ({ ...profile, departmentId: departments.hpb.id })),
  });
  const current = await addToHpb(clinics.current);
  await addDemoHistory(tx, current, await approveAverage(tx, current, planner, manager, 400));
  await addToHpb(clinics.growth);

  await approveAverage(tx, await addToHpb(clinics.weekly), planner, manager, 90);

  const colorectal = await addToHpb(clinics.colorectal);
  const inForce = await approveAverage(tx, colorectal, planner, manager, 90);
  const proposal = await insertDraft(tx, planner, colorectal.id, {
    ...evaluated(clinics.colorectal, { agenda: COLORECTAL_PROPOSAL }),
    method: 'MANUAL',
    parentId: inForce.id,
    name: 'For real days',
    note: 'Illustrative proposal: plans for busy and quiet days, and for consultations that run late.',
  });
  await submit(
    tx,
    colorectal,
    proposal,
    planner,
    new Date(),
    addDays(todayAt(clinics.colorectal), 7 * WEEKS_TO_START),
  );

  const lung = await insertClinic(tx, lungPlanner, departments.lung.id, clinics.lung);
  await approveAverage(tx, lung, lungPlanner, lungManager, 30);
  return current;
}

function evaluated(definition: Clinic, blueprint: BlueprintInput) {
  return { definition, ...inBothForms(definition, blueprint), evaluation: evaluate(definition, blueprint) };
}

async function submit(
  tx: Transaction,
  clinic: ClinicRow,
  { id, version }: BlueprintRow,
  planner: Actor,
  at: Date,
  from: string,
) {
  await tx.blueprint.update({
    where: { id },
    data: {
      status: 'SUBMITTED',
      createdAt: at,
      submittedAt: at,
      proposedFrom: toDateColumn(from),
      submittedById: planner.userId,
    },
  });
  const summary = say('submitted', { version });
  await recordAudit(tx, planner, { ...inClinic(clinic), action: 'blueprint.submitted', summary });
}

/** The way most clinics plan today: for the average day, in force since some time ago. */
async function approveAverage(
  tx: Transaction,
  clinic: ClinicRow,
  planner: Actor,
  manager: Actor,
  daysAgo: number,
) {
  const definition = definitionOf(clinic);
  const from = addDays(todayAt(definition), -daysAgo);
  const decidedAt = toDateColumn(addDays(from, -14));
  const draft = await insertDraft(tx, planner, clinic.id, {
    ...evaluated(definition, averageBlueprint(definition)),
    method: 'AVERAGE',
    note: 'Illustrative: the schedule for the average day.',
  });
  await submit(tx, clinic, draft, planner, decidedAt, from);
  const summary = say('approved', { version: draft.version, from });
  await recordAudit(tx, manager, { ...inClinic(clinic), action: 'blueprint.approved', summary });
  return tx.blueprint.update({
    where: { id: draft.id },
    data: { status: 'APPROVED', effectiveFrom: toDateColumn(from), decidedAt, decidedById: manager.userId },
  });
}

import { addDays, averageBlueprint, type Clinic, evaluate, todayAt } from '@clinic-blueprint/solver';
import { createDemoAccounts } from '../access/demo-accounts.ts';
import { recordAudit } from '../audit/record.ts';
import type { BlueprintRow } from '../blueprints/blueprints.ts';
import { insertDraft } from '../blueprints/drafts.ts';
import { say } from '../blueprints/messages.ts';
import type { Actor } from '../caller/actor.ts';
import { type ClinicRow, definitionOf, inClinic, insertClinic } from '../clinics/clinics.ts';
import { type Transaction, toDateColumn, withoutTimeouts } from '../runtime/database.ts';
import type { Services } from '../runtime/services.ts';
import { DEMO_PROFILES, demoClinics } from './clinics.ts';
import { addDemoHistory } from './history.ts';

/** The best blueprint known for the HPB clinic at about six patients a week. */
const WEEKLY_PROPOSAL = {
  Surgery: [2, 0, 2, 2, 1, 2, 2, 2, 2],
  'Medical oncology': [2, 2, 0, 2, 1, 2, 2, 2, 2],
  Radiotherapy: [2, 2, 2, 1, 2, 1, 2, 2, 2],
  Gastroenterology: [2, 2, 2, 1, 2, 1, 2, 2, 2],
};

/** Fills the database with an illustrative hospital, all at once and only once. */
export async function loadDemo({ db }: Services): Promise<void> {
  await db.$transaction(
    async (tx) => {
      await withoutTimeouts(tx);
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('clinic-blueprint demo'))`;
      if ((await tx.user.count({ where: { isDemo: true } })) === 0) await fill(tx);
    },
    { timeout: 120_000, maxWait: 120_000 },
  );
}

async function fill(tx: Transaction): Promise<void> {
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

  const weekly = await addToHpb(clinics.weekly);
  const inForce = await approveAverage(tx, weekly, planner, manager, 90);
  const proposal = await insertDraft(tx, planner, weekly.id, {
    ...evaluated(clinics.weekly, WEEKLY_PROPOSAL),
    method: 'MANUAL',
    parentId: inForce.id,
    note: 'Illustrative proposal: plans for busy and quiet weeks, not only for the average one.',
  });
  await submit(tx, weekly, proposal, planner, new Date());

  const lung = await insertClinic(tx, lungPlanner, departments.lung.id, clinics.lung);
  await approveAverage(tx, lung, lungPlanner, lungManager, 30);
}

function evaluated(snapshot: Clinic, regular: Record<string, number[]>) {
  return { snapshot, regular, evaluation: evaluate(snapshot, { regular }) };
}

async function submit(
  tx: Transaction,
  clinic: ClinicRow,
  { id, version }: BlueprintRow,
  planner: Actor,
  at: Date,
) {
  await tx.blueprint.update({
    where: { id },
    data: { status: 'SUBMITTED', createdAt: at, submittedAt: at, submittedById: planner.userId },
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
    ...evaluated(definition, averageBlueprint(definition).regular),
    method: 'AVERAGE',
    note: 'Illustrative: the schedule for the average day.',
  });
  await submit(tx, clinic, draft, planner, decidedAt);
  const summary = say('approved', { version: draft.version, from });
  await recordAudit(tx, manager, { ...inClinic(clinic), action: 'blueprint.approved', summary });
  return tx.blueprint.update({
    where: { id: draft.id },
    data: { status: 'APPROVED', effectiveFrom: toDateColumn(from), decidedAt, decidedById: manager.userId },
  });
}

import { type DayPlan, parseDay } from '@clinic-blueprint/solver';
import { addDays, InputError, isOpenOn, todayAt } from '@clinic-blueprint/solver/clinic';
import { recordAudit } from '../audit/record.ts';
import { type BlueprintRow, blueprintOf, snapshotOf } from '../blueprints/blueprints.ts';
import { readBlueprintInForce } from '../blueprints/in-force.ts';
import type { Caller } from '../caller/caller.ts';
import {
  type ClinicRow,
  clinicTopic,
  definitionOf,
  inClinic,
  lockClinic,
  requireClinic,
} from '../clinics/clinics.ts';
import { ConflictError } from '../errors/errors.ts';
import { fromJson, type Transaction, toDateColumn, toJson } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import type { Services } from '../runtime/services.ts';
import { retentionStart } from './calendar.ts';
import {
  type Changes,
  countsOf,
  type DayState,
  listed,
  type PatientRow,
  type PlannedDay,
  sequenceOf,
  solverInput,
} from './state.ts';

/** References on a date with a mistyped year would escape erasure. */
const DAYS_AHEAD = 366;

/** Names a day by its clinic's database id. */
export interface DayKey {
  clinicId: string;
  date: string;
}

/** Those who were postponed from an earlier day come first. */
async function readPatients(tx: Transaction, dayId: string): Promise<PatientRow[]> {
  const link = { select: { reference: true, day: { select: { date: true } } } };
  const patients = await tx.dayPatient.findMany({
    where: { dayId },
    include: { carriedFrom: link, carriedTo: link },
    orderBy: { number: 'asc' },
  });
  return patients.sort((a, b) => Number(!a.carriedFromId) - Number(!b.carriedFromId));
}

function fits(day: DayState, blueprint: BlueprintRow): boolean {
  try {
    parseDay(snapshotOf(blueprint), blueprintOf(blueprint), solverInput(day));
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Until it is published, a day follows the version in force, provided that its entries fit that version. */
async function readDay(tx: Transaction, clinic: ClinicRow, date: string): Promise<DayState> {
  const row = await tx.clinicDay.findUnique({
    where: { clinicId_date: { clinicId: clinic.id, date: toDateColumn(date) } },
  });
  const inForce = await readBlueprintInForce(tx, clinic.id, date);
  const day: DayState = {
    clinic,
    date,
    row,
    blueprint: inForce,
    superseded: false,
    patients: row ? await readPatients(tx, row.id) : [],
    changes: fromJson<Changes>(row?.changes ?? {}),
    plan: fromJson<DayPlan | null>(row?.plan ?? null),
    latest: row?.published
      ? await tx.dayRevision.findUnique({ where: { dayId_number: { dayId: row.id, number: row.published } } })
      : null,
  };
  if (!row || row.blueprintId === inForce?.id) return day;
  if (inForce && !day.latest && fits(day, inForce)) return { ...day, plan: null };
  const blueprint = await tx.blueprint.findUniqueOrThrow({ where: { id: row.blueprintId } });
  return { ...day, blueprint, superseded: inForce !== null };
}

const planned = ({ compute }: Caller, day: DayState, blueprint: BlueprintRow) =>
  compute.dayPlanner('planDay', snapshotOf(blueprint), blueprintOf(blueprint), solverInput(day));

/** Opens a day, by default today's. Opening stores nothing. */
export async function openDay(caller: Caller, clinicId: string, date?: string | null): Promise<DayState> {
  const clinic = await requireClinic(caller, clinicId, 'read');
  const day = await readDay(caller.db, clinic, date ?? todayAt(definitionOf(clinic)));
  if (day.plan || !day.blueprint || hasOnlyCounts(day)) return day;
  return { ...day, plan: await planned(caller, day, day.blueprint) };
}

const hasOnlyCounts = ({ row, patients }: DayState) => patients.length === 0 && countsOf(row).length > 0;

/** Why nobody can change the day, or null if a scheduler can. */
export function lockedBecause({ settings }: Services, day: DayState): string | null {
  const { clinic, date, row } = day;
  const retention = settings.referenceRetentionDays;
  if (row?.erasedAt) return 'The patient references of this day have been erased. Its counts are kept.';
  if (hasOnlyCounts(day)) return 'Only the counts of this day are kept.';
  if (clinic.archivedAt) return `${clinic.name} is archived. A planner can restore it.`;
  if (!row && !isOpenOn(definitionOf(clinic), date)) return `${clinic.name} is closed on ${date}.`;
  if (!day.blueprint) {
    return `No blueprint is in force on ${date}. A manager of this department can approve one.`;
  }
  if (!row && date > addDays(todayAt(definitionOf(clinic)), DAYS_AHEAD)) {
    return 'This day is more than a year ahead. Check the date.';
  }
  return date < retentionStart(retention) ? `This day is more than ${retention} days ago.` : null;
}

/**
 * One step on a day. It returns what it did, for the audit trail and so without references, or null if
 * there was nothing to do. It writes patients itself, and replaces `day.changes` to change those.
 */
export type Edit = (day: PlannedDay, tx: Transaction) => Promise<string | null> | string | null;

/**
 * Applies an edit and plans the day again, in one transaction under the clinic's lock. So every edit sees
 * all those before it, and the stored plan always belongs to the stored list.
 */
export async function changeDay(
  caller: Caller,
  { clinicId, date }: DayKey,
  action: string,
  edit: Edit,
): Promise<DayState> {
  await requireClinic(caller, clinicId, 'schedule');
  return caller.db.$transaction(async (tx) => {
    const found = await readDay(tx, await lockClinic(tx, clinicId), date);
    const { blueprint } = found;
    const refusal = lockedBecause(caller, found);
    if (refusal !== null || !blueprint) throw new ConflictError(refusal ?? 'No blueprint is in force.');

    const data = { clinicId, date: toDateColumn(date), blueprintId: blueprint.id };
    const day = { ...found, blueprint, row: found.row ?? (await tx.clinicDay.create({ data })) };
    day.plan ??= await planned(caller, day, blueprint);
    const summary = await edit(day, tx);
    if (summary === null) return day;

    day.patients = await readPatients(tx, day.row.id);
    const plan = await planned(caller, day, blueprint);
    await recordAudit(tx, caller.actor, {
      ...inClinic(day.clinic),
      action: `day.${action}`,
      summary: `${summary} on the clinic day of ${date}`,
    });
    await publish(tx, clinicTopic(clinicId));
    return store(tx, day, plan);
  });
}

async function store(tx: Transaction, day: PlannedDay, plan: DayPlan): Promise<DayState> {
  const isPostponed = new Set(plan.postponed);
  for (const postponed of [true, false]) {
    const changed = day.patients.filter(
      (p) => p.postponed !== postponed && isPostponed.has(p.id) === postponed,
    );
    const id = { in: changed.map((patient) => patient.id) };
    if (changed.length > 0) await tx.dayPatient.updateMany({ where: { id }, data: { postponed } });
  }
  const newcomers = listed(day).filter(({ carriedFromId }) => !carriedFromId);
  const counts = [...Map.groupBy(newcomers, ({ discipline }) => discipline)];
  const row = await tx.clinicDay.update({
    where: { id: day.row.id },
    data: {
      blueprintId: day.blueprint.id,
      counts: Object.fromEntries(counts.map(([name, patients]) => [name, patients.length])),
      changes: toJson(day.changes),
      plan: toJson(plan),
      published: day.latest?.number,
      sequence: sequenceOf(day) + 1,
    },
  });
  return { ...day, row, plan };
}

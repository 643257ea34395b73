import type { Prisma } from '@clinic-blueprint/db';
import { parseDay } from '@clinic-blueprint/solver';
import { adoptBlueprint, expandClinic, InputError, isOpenOn } from '@clinic-blueprint/solver/clinic';
import { type BlueprintRow, blueprintOf } from '../blueprints/blueprints.ts';
import { readBlueprintInForce } from '../blueprints/in-force.ts';
import { type ClinicRow, definitionOf } from '../clinics/clinics.ts';
import { minuteAt } from '../clinics/wall-clock.ts';
import { type DateEntries, readEntries } from '../coming-days/entries.ts';
import { plannerInput } from '../coming-days/on-date.ts';
import { fromDateColumn, type Transaction, toDateColumn } from '../runtime/database.ts';
import { dayClock } from './day-clock.ts';
import { storedChanges, storedMarks } from './formats.ts';
import { withTodaysLabels } from './labels.ts';
import { type LinkedPatient, readLinks } from './links.ts';
import { solverInput } from './planning.ts';
import type { DayState, Patient } from './state.ts';
import { storedPlan } from './stored-plan.ts';

const PATIENTS = { orderBy: { number: 'asc' } } as const;
const PARTS = { patients: PATIENTS, editions: { orderBy: { number: 'desc' }, take: 1 } } as const;

type StoredDay = Omit<Prisma.ClinicDayGetPayload<{ include: typeof PARTS }>, 'patients'> & {
  patients: LinkedPatient[];
};

/** Those who were postponed from an earlier day come first. */
function toPatients({ model }: Pick<DayState, 'model'>, rows: LinkedPatient[]): Patient[] {
  return rows
    .map((row) => ({ ...row, marks: storedMarks(model, row.discipline).read(row.marks) }))
    .sort((a, b) => Number(!a.carriedFromId) - Number(!b.carriedFromId));
}

export async function readPatients(tx: Transaction, day: DayState, dayId: string): Promise<Patient[]> {
  const rows = await tx.dayPatient.findMany({ where: { dayId }, ...PATIENTS });
  return toPatients(day, rows.map(await readLinks(tx, rows)));
}

function plannedOn(clinic: ClinicRow, blueprint: BlueprintRow | null) {
  const today = definitionOf(clinic);
  const definition = blueprint ? withTodaysLabels(definitionOf(blueprint), today) : today;
  const places = blueprint && adoptBlueprint(definitionOf(blueprint), definition, blueprintOf(blueprint));
  return { blueprint, definition, model: expandClinic(definition), places };
}

/** The day on the version that it was stored with, and as yet without its plan. */
function toDay(
  clinic: ClinicRow,
  date: string,
  row: StoredDay | null,
  on: BlueprintRow | null,
  now: Date,
  dated: DateEntries,
) {
  const basis = plannedOn(clinic, on);
  const { definition, model } = basis;
  const changes = storedChanges(model).read(row?.changes ?? {});
  const patients = toPatients(basis, row?.patients ?? []);
  const plans = storedPlan({ model, patients });
  const [latest] = row?.editions ?? [];
  const closedAt = row?.closedAt && minuteAt(definition, date, row.closedAt) + (changes.practiceOffset ?? 0);
  const day: DayState = {
    ...basis,
    clinic,
    date,
    row,
    dated,
    superseded: false,
    clock: dayClock(model, minuteAt(definition, date, now), changes.practiceOffset),
    closedFrom: row || isOpenOn(definition, date) ? (closedAt ?? null) : -Infinity,
    patients,
    changes,
    storedPlan: plans.readOrNull(row?.plan),
    plan: null,
    latest: latest ? { ...latest, plan: plans.read(latest.plan) } : null,
  };
  return day;
}

function fits(day: DayState): boolean {
  try {
    if (day.places)
      parseDay(day.definition, ...plannerInput(day.definition, day.places, day.dated, solverInput(day)));
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Until it is published, a day follows the version in force, provided that its entries fit that version. */
function follow(day: DayState, inForce: BlueprintRow | null | undefined, now: Date): DayState {
  if (!inForce || inForce.id === day.blueprint?.id) return day;
  if (day.latest || day.row?.settled) return { ...day, superseded: true };
  const basis = plannedOn(day.clinic, inForce);
  const clock = dayClock(basis.model, minuteAt(basis.definition, day.date, now), day.changes.practiceOffset);
  const moved = { ...day, ...basis, clock };
  return fits(moved) ? moved : { ...day, superseded: true };
}

/** Stored days, in date order and without their plans. It takes the same statements for any number. */
export async function readDays(tx: Transaction, where: Prisma.ClinicDayWhereInput, now: Date) {
  const rows = await tx.clinicDay.findMany({
    where,
    include: { ...PARTS, clinic: true, blueprint: true },
    orderBy: { date: 'asc' },
  });
  if (rows.length === 0) return [];
  const later = rows.map(({ clinicId, date, blueprint }) => ({
    clinicId,
    effectiveFrom: { gt: blueprint.effectiveFrom ?? undefined, lte: date },
  }));
  const versions = await tx.blueprint.findMany({ where: { OR: later }, orderBy: { effectiveFrom: 'asc' } });
  const dates = rows.map(({ date }) => fromDateColumn(date));
  const entriesOn = await readEntries(
    tx,
    rows.map(({ clinicId }) => clinicId),
    dates,
  );
  const withLinks = await readLinks(
    tx,
    rows.flatMap(({ patients }) => patients),
  );
  return rows.map((stored) => {
    const row = { ...stored, patients: stored.patients.map(withLinks) };
    const inForce = versions.findLast(
      ({ clinicId, effectiveFrom }) =>
        clinicId === row.clinicId && effectiveFrom && effectiveFrom <= row.date,
    );
    const date = fromDateColumn(row.date);
    return follow(
      toDay(row.clinic, date, row, row.blueprint, now, entriesOn(row.clinicId, date)),
      inForce,
      now,
    );
  });
}

export async function readDay(
  tx: Transaction,
  clinic: ClinicRow,
  date: string,
  now: Date,
): Promise<DayState> {
  const [day] = await readDays(tx, { clinicId: clinic.id, date: toDateColumn(date) }, now);
  if (day) return day;
  const dated = (await readEntries(tx, [clinic.id], [date]))(clinic.id, date);
  return toDay(clinic, date, null, await readBlueprintInForce(tx, clinic.id, date), now, dated);
}

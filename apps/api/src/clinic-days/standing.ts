import type { PatientStatus, Prisma } from '@clinic-blueprint/db';
import type { PostponeReason } from '@clinic-blueprint/solver';
import { minuteOf } from './day-clock.ts';
import { findStaff } from './staff.ts';
import { begunOf, type DayState, type Patient, stopsOf, visitOf } from './state.ts';

/** What a patient still needs that this day does not give them. */
export interface Lack {
  reason: PostponeReason | 'absent' | 'closed' | 'unfinished';
  disciplines: string[];
  /** Whether the NP's talk is behind them, or in this day's plan. */
  returning: boolean;
}

export function lackOf({ plan, closedFrom }: DayState, patient: Patient): Lack | null {
  const visit = visitOf(plan, patient);
  if (visit?.returns.length === 0) return null;
  const postponed = plan?.postponedBecause[plan.postponed.indexOf(patient.id)];
  const cause = closedFrom !== null && !patient.postponedBecause ? 'closed' : (postponed ?? 'unfinished');
  return {
    reason: patient.status === 'ABSENT' ? 'absent' : cause,
    disciplines: visit?.returns.map(({ disciplineId }) => disciplineId) ?? patient.disciplines,
    returning: patient.returning || visit !== undefined,
  };
}

/** Makes a lack stand, so that the plan does not take it back when there is room again. */
export function keepLacking(day: DayState, patient: Patient): Prisma.DayPatientUpdateInput | null {
  const lack = lackOf(day, patient);
  if (!lack) return null;
  if (visitOf(day.plan, patient)) return { deferred: lack.disciplines };
  return {
    postponedBecause: lack.reason === 'no-np' || lack.reason === 'no-clinician' ? lack.reason : 'chosen',
  };
}

/** Every patient who was entered has exactly one of these. `moved` leads to their entry on another day. */
export type Standing = 'seen' | 'planned' | 'offered' | 'dismissed' | 'moved';

export function standingOf(day: DayState, patient: Patient): Standing {
  if (patient.carriedTo) return 'moved';
  if (patient.removed) return 'dismissed';
  if (lackOf(day, patient)) return patient.dismissed ? 'dismissed' : 'offered';
  const isAhead = stopsOf(visitOf(day.plan, patient)).some(({ state }) => state === 'planned');
  return isAhead && !day.row?.settled ? 'planned' : 'seen';
}

/** Where a patient is by the clock. */
export interface Progress {
  stage: PatientStatus;
  /** The stage is not what the marks say, but what follows from the plan. */
  presumed: boolean;
  /** For their next consultation, so far. */
  waitedMinutes: number | null;
  /** Since they should have begun their next consultation, or ended the one that they are in. */
  overdueMinutes: number | null;
}

function stageOf(day: DayState, patient: Patient): PatientStatus {
  const stops = stopsOf(visitOf(day.plan, patient));
  const running = stops.find(({ state }) => state === 'under-way');
  if (patient.status === 'ABSENT' || stops.every(({ state }) => state === 'planned')) return patient.status;
  if (running) return running.disciplineId === null ? 'WITH_NP' : 'WITH_CLINICIAN';
  const isWaiting = stops.some(({ state }) => state === 'planned');
  return isWaiting || (patient.status === 'WAITING' && day.clock.phase !== 'over') ? 'WAITING' : 'DONE';
}

/** The minute at which the patient was due for their next step. */
function dueAt(day: DayState, patient: Patient): number | undefined {
  const stops = stopsOf(visitOf(day.plan, patient));
  const [first] = stops;
  // On a ward that marks nobody, an unmarked patient is nothing to look into.
  if (first?.presumed && day.patients.some((other) => begunOf(other).length > 0)) return first.place;
  const next = stops.find(({ state }) => state !== 'done');
  if (!next || next.presumed) return undefined;
  if (next.state === 'under-way') {
    return minuteOf(day.model, next.start) + (findStaff(day.model, next.staffId)?.minutes ?? 0);
  }
  const told = stopsOf(visitOf(day.latest?.plan, patient)).find(
    (stop) => stop.disciplineId === next.disciplineId,
  );
  return told?.place;
}

export function progressOf(day: DayState, patient: Patient): Progress {
  const { clock, model } = day;
  const stage = stageOf(day, patient);
  const next = stopsOf(visitOf(day.plan, patient)).find(({ state }) => state !== 'done');
  const since = (minute: number | undefined) =>
    clock.phase === 'under-way' && minute !== undefined && minute < clock.minute
      ? clock.minute - minute
      : null;
  const waitsFrom = next?.state === 'planned' ? minuteOf(model, next.start) - next.waitMinutes : undefined;
  return {
    stage,
    presumed: stage !== patient.status,
    waitedMinutes: since(waitsFrom),
    overdueMinutes: since(dueAt(day, patient)),
  };
}

import type { Day, DayPatient, DayPlan, StaffAbsence } from '@clinic-blueprint/solver';
import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { LRUCache } from 'lru-cache';
import { plannerInput } from '../coming-days/on-date.ts';
import { digestOf } from '../jobs/digest.ts';
import type { Compute } from '../runtime/compute.ts';
import { spanOf, timeOf } from './day-clock.ts';
import type { Begun } from './formats.ts';
import { interruptions } from './interruptions.ts';
import { disciplineName, findStaff, staffOf } from './staff.ts';
import { begunOf, type DayState, listed, type Patient } from './state.ts';
import { postponeReason } from './stored-plan.ts';

/** Every open page reads its day each minute, and Home reads all coming days. Mostly nothing has changed. */
const recentPlans = new LRUCache<string, DayPlan>({ max: 500 });

/** A consultation that nobody ended is over once the same person begins another, or the day ends. */
export function endOf(day: DayState, { staff, start, end }: Begun): number | undefined {
  if (end !== undefined) return end;
  const later = listed(day)
    .flatMap(begunOf)
    .filter((other) => other.staff === staff && !other.inferred && other.start > start);
  if (later.length > 0) return Math.min(...later.map((other) => other.start));
  if (day.clock.phase !== 'over') return undefined;
  return Math.min(start + (findStaff(day.model, staff)?.minutes ?? 0), day.clock.onDay);
}

/** The disciplines that the patient does not see today, whatever room there is. */
function leftFor(patient: Patient): string[] {
  const seen = begunOf(patient).map(({ discipline }) => discipline);
  const left = patient.status === 'ABSENT' ? patient.disciplines : patient.deferred;
  return left.filter((id) => !seen.includes(id));
}

function toSolver(day: DayState, patient: Patient): DayPatient {
  const left = leftFor(patient);
  const isFollowed = patient.marks.offPlan || patient.marks.steps.length > 0;
  const recorded = begunOf(patient).map((begun) => {
    const end = endOf(day, begun);
    const { staff, start, place } = begun;
    return { staff, place, start: timeOf(start), end: end === undefined ? undefined : timeOf(end) };
  });
  return {
    reference: patient.id,
    discipline: patient.discipline.slice(0, LIMITS.nameLength),
    disciplines: patient.disciplines.filter((id) => !left.includes(id)),
    order: day.model.pathways.find(({ id }) => id === patient.discipline)?.order,
    returning: patient.returning,
    urgent: patient.urgent,
    postpone: patient.postponedBecause ? true : (patient.postpone ?? undefined),
    npTime: patient.npTime ?? undefined,
    arrived: patient.arrived ?? undefined,
    notBefore: patient.notBefore ?? undefined,
    finishBy: patient.finishBy ?? undefined,
    pinnedTime: patient.pinnedTime ?? undefined,
    recorded: isFollowed ? recorded : undefined,
  };
}

/** Once the day is over, or the clinic closed, nobody is there to see a patient. */
function everyoneGone({ model, clock, closedFrom }: DayState): StaffAbsence[] {
  const { until } = spanOf(model);
  if (closedFrom === null && clock.phase !== 'over') return [];
  const minute = Math.floor(Math.min(closedFrom ?? until, until));
  const from = minute > model.opens ? timeOf(minute) : undefined;
  return staffOf(model).map(({ id }) => ({ staff: id, from }));
}

/** A clock time that goes on past midnight, as in 24:30. */
const runningOn = (minute: number) => `${Math.floor(minute / 60)}:${timeOf(minute).slice(3)}`;

/** The solver's input. It gets ids for references, so that no stored plan ever holds a reference. */
export function solverInput(day: DayState): Day {
  const { absences, freedPlaces, startTime } = day.changes;
  const present = listed(day).filter((patient) => patient.status !== 'ABSENT' || begunOf(patient).length > 0);
  const hasBegun = day.clock.phase !== 'before' || present.some((patient) => begunOf(patient).length > 0);
  return {
    patients: present.map((patient) => toSolver(day, patient)),
    away: [
      ...absences.map(({ id: _, reportedAt: __, ...absence }) => absence),
      ...interruptions(day),
      ...everyoneGone(day),
    ],
    unbooked: freedPlaces,
    startTime,
    previous: day.latest?.plan.visits,
    published: day.latest !== null,
    now: hasBegun ? runningOn(day.clock.onDay) : undefined,
  };
}

/** Puts back what the solver was not asked to decide: postponements that stand, and why. */
function withStandingPostponements(day: DayState, plan: DayPlan): DayPlan {
  const patients = new Map(day.patients.map((patient) => [patient.id, patient]));
  const returnsOf = (patient: Patient | undefined) =>
    (patient ? leftFor(patient) : []).map((id) => ({
      disciplineId: id,
      discipline: disciplineName(day.model, id),
    }));
  return {
    ...plan,
    visits: plan.visits.map((visit) => ({
      ...visit,
      returns: [...visit.returns, ...returnsOf(patients.get(visit.reference))],
    })),
    postponedBecause: plan.postponed.map((id, i) =>
      postponeReason.parse(patients.get(id)?.postponedBecause ?? plan.postponedBecause[i]),
    ),
  };
}

/** The best plan for the day as it stands by its clock. Null without a blueprint. */
export async function makePlan(planner: Compute['dayPlanner'], day: DayState): Promise<DayPlan | null> {
  if (!day.places) return null;
  const input = [
    day.definition,
    ...plannerInput(day.definition, day.places, day.dated, solverInput(day)),
  ] as const;
  const key = digestOf(input);
  const plan = recentPlans.get(key) ?? (await planner('planDay', ...input));
  recentPlans.set(key, plan);
  return withStandingPostponements(day, plan);
}

/** The day with its plan. A day that is settled keeps the one that it ended with. */
export async function withPlan(planner: Compute['dayPlanner'], day: DayState): Promise<DayState> {
  return { ...day, plan: day.row?.settled ? day.storedPlan : await makePlan(planner, day) };
}

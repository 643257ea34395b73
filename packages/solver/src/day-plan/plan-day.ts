import { type Blueprint, type Clinic, parseBlueprint } from '../clinic/index.ts';
import { postponements } from './admission.ts';
import { compromises, explain, grantWishes, wishesOf, withWishes } from './conflicts.ts';
import { plainlyFeasible } from './feasibility.ts';
import { parseDay } from './input.ts';
import { listOrderTotals, totalsOf, waitOf } from './measures.ts';
import { groupsOf, type Limits, outlineOf, problemOf } from './problem.ts';
import type { Roster } from './roster.ts';
import { bestRouting, isFeasible } from './search.ts';
import { seat } from './seating.ts';
import { type Patient, type Situation, situationOf } from './situation.ts';
import type { Appointment, Day, DayPlan, Move, Visit } from './types.ts';

/**
 * Gives each patient of a clinic day an NP, a clinician and their times.
 *
 * The plan has the least cost. Among such plans it moves the fewest patients from `day.previous`, then has
 * the shortest longest wait, then the earliest finish. The same input always gives the same plan.
 * Wishes that cannot all be met do not fail the plan: each that cannot be added to the rest is named in
 * `conflicts`. Throws an `InputError` if the blueprint or the day does not fit the clinic.
 */
export async function planDay(clinic: Clinic, blueprint: Blueprint, day: Day): Promise<DayPlan> {
  const grid = parseBlueprint(clinic, blueprint);
  const checked = parseDay(clinic, grid, day);
  const situation = situationOf(clinic, grid, checked);
  const reasons = postponements(situation);
  const admitted = situation.patients.filter((patient) => !reasons.has(patient));
  const postponed = situation.patients.filter((patient) => reasons.has(patient));

  const roster = situation.roster();
  const { appointments, refused } = await appoint(situation, roster, admitted);
  const visits = admitted.map(({ reference, discipline, begun }): Visit => {
    const at = appointments.get(reference) ?? (begun as Appointment);
    return { reference, discipline, ...appointmentOf(at), wait: waitOf(at) };
  });
  const urgentLeftOut = postponed
    .filter((patient) => patient.urgent && reasons.get(patient) !== 'chosen')
    .map(({ reference }) => ({ unmet: { reference, kind: 'urgent' as const }, against: [] }));

  return {
    visits,
    postponed: postponed.map(({ reference }) => reference),
    postponedBecause: postponed.map((patient) => reasons.get(patient)!),
    totals: totalsOf(clinic, roster, visits),
    ...extentOf(visits),
    listOrder: listOrderTotals(situation, admitted),
    conflicts: [...urgentLeftOut, ...refused].map((conflict) =>
      explain(clinic, situation.patients, conflict),
    ),
    moves: movesOf(checked, visits),
    agendas: roster.agendas,
  };
}

/** Appointments for the patients who still need one, and the wishes that had to give way. */
async function appoint(situation: Situation, roster: Roster, admitted: Patient[]) {
  const open = admitted.filter(({ begun }) => !begun?.clinician);
  const reached = extentOf(admitted.flatMap(({ begun }) => (begun?.clinician ? [begun as Appointment] : [])));
  const outline = outlineOf(situation, roster, open);
  const outlineFor = (patients: Patient[]) => ({ ...outline, groups: groupsOf(situation, patients) });
  async function feasible(patients: Patient[]): Promise<boolean> {
    const trial = outlineFor(patients);
    return plainlyFeasible(trial) ?? isFeasible(problemOf(situation, roster, trial));
  }

  const { granted, refused } = await grantWishes(wishesOf(open), (some) => feasible(withWishes(open, some)));
  let patients = withWishes(open, granted);
  for (const conflict of refused) {
    const { reference, kind } = conflict.unmet;
    const i = open.findIndex((patient) => patient.reference === reference);
    const lastSlot = outline.clinicianPlaces.get(open[i]!.discipline)!.length - 1;
    for (const time of compromises(situation.clinic, open[i]!, conflict.unmet, lastSlot)) {
      const trial = patients.with(i, { ...patients[i]!, [kind]: time });
      if (!(await feasible(trial))) continue;
      patients = trial;
      conflict.nearest = time;
      break;
    }
  }

  const problem = problemOf(situation, roster, outlineFor(patients));
  const routing = await bestRouting(problem, reached);
  return { appointments: seat(problem, routing, roster, patients), refused };
}

function appointmentOf({ npSlot, np, clinicianSlot, clinician }: Appointment): Appointment {
  return { npSlot, np, clinicianSlot, clinician };
}

function extentOf(appointments: Appointment[]): Limits {
  return {
    longestWait: Math.max(0, ...appointments.map(waitOf)),
    lastSlot: Math.max(0, ...appointments.map(({ clinicianSlot }) => clinicianSlot)),
  };
}

function movesOf({ patients, previous = [] }: Day, visits: Visit[]): Move[] {
  const before = new Map(previous.map((visit) => [visit.reference, visit]));
  const after = new Map(visits.map((visit) => [visit.reference, visit]));
  return patients.flatMap(({ reference, discipline }) => {
    const [old, current] = [before.get(reference), after.get(reference)];
    if (!old) return [];
    const [from, to] = [appointmentOf(old), current ? appointmentOf(current) : null];
    const same = old.discipline === discipline && JSON.stringify(from) === JSON.stringify(to);
    return same ? [] : [{ reference, from, to }];
  });
}

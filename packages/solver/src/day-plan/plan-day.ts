import { type BlueprintInput, type Clinic, clockTime, parseBlueprint } from '../clinic/index.ts';
import { type Highs, loadHighs } from '../highs/index.ts';
import { admit } from './admission.ts';
import { readDay } from './input.ts';
import { itinerariesOf, listOrderTotals, totalsOf } from './measures.ts';
import { agendaOf, movesOf, visitOf } from './output.ts';
import { problemOf, type Supply, supplyOf, waitOf } from './problem.ts';
import { cheapest, isFeasible } from './search.ts';
import { seat } from './seating.ts';
import { type Patient, situationOf } from './situation.ts';
import type { Seat } from './staff.ts';
import { breakTies } from './ties.ts';
import { slotFrom } from './times.ts';
import type { Day, DayPlan } from './types.ts';
import { explain, settleWishes } from './wishes.ts';

/**
 * Gives each patient of a clinic day an NP, their specialists and the times.
 *
 * The plan has the least cost, which includes charges for keeping urgent patients and for moving talks. Among
 * such plans it moves the fewest patients from `day.previous`, then has the shortest longest wait, then the
 * earliest finish. The same input always gives the same plan.
 * Wishes that cannot all be met do not fail the plan: each that cannot be added to the rest is named in
 * `conflicts`. Throws an `InputError` if the blueprint or the day does not fit the clinic.
 */
export async function planDay(clinic: Clinic, blueprint: BlueprintInput, day: Day): Promise<DayPlan> {
  const situation = situationOf(readDay(clinic, parseBlueprint(clinic, blueprint), day).facts);
  const highs = await loadHighs();
  const supply = supplyOf(situation);
  const feasible = (some: Patient[]) => isFeasible(highs, supply, some);
  const { admitted, postponed: reasons } = admit(supply, feasible);
  const { patients, conflicts } = settleWishes(supply, admitted, feasible);
  const { seats, optimal } = appoint(highs, supply, patients);

  const itineraries = itinerariesOf(situation, patients, seats);
  const visits = itineraries.map((itinerary) => visitOf(situation, itinerary));
  const postponed = situation.patients.filter((patient) => reasons.has(patient));
  const urgentLeftOut = postponed
    .filter((patient) => patient.urgent && reasons.get(patient) !== 'chosen')
    .map(({ reference }) => explain(postponed, { unmet: { reference, kind: 'urgent' }, against: [] }));
  const ends = itineraries.flatMap(({ steps }) => steps.at(-1)?.end ?? []);
  const finish = ends.length > 0 ? Math.max(...ends) : null;

  return {
    visits,
    postponed: postponed.map(({ reference }) => reference),
    postponedBecause: postponed.map((patient) => reasons.get(patient)!),
    totals: totalsOf(situation, itineraries),
    longestWait: Math.max(0, ...visits.map(({ wait }) => wait)),
    lastSlot: finish === null ? 0 : slotFrom(situation.clinic, finish) - 1,
    finish: finish === null ? null : clockTime(finish),
    listOrder: listOrderTotals(supply, admitted),
    optimal,
    conflicts: [...urgentLeftOut, ...conflicts],
    moves: movesOf(situation, itineraries),
    agendas: situation.staff.everyone.map((person) => agendaOf(situation, person)),
  };
}

/** The places of the patients who still need any. */
function appoint(highs: Highs, supply: Supply, patients: Patient[]) {
  const problem = problemOf(supply, patients);
  if (problem.groups.length === 0) return { seats: new Map<Patient, Seat[]>(), optimal: true };
  const found = cheapest(highs, problem);
  if (!found) throw new Error('The admitted patients do not fit the day');
  const reached = {
    wait: Math.max(0, ...patients.map(({ fixed }) => waitOf(fixed))),
    end: Math.max(0, ...patients.map(({ fixed }) => fixed.at(-1)?.end ?? 0)),
  };
  // Real-day prices leave no ties.
  const routing = supply.prices.personal ? found.routing : breakTies(highs, problem, found, reached);
  return { seats: seat(problem, routing, patients), optimal: found.exact };
}

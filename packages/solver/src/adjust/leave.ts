import {
  type Blueprint,
  type BlueprintInput,
  type Clinic,
  type Column,
  type Evaluation,
  type ExpandedClinic,
  fields,
  fromColumns,
  LIMITS,
  minutesOn,
  parseInput,
  sum,
} from '../clinic/index.ts';
import { changesBetween, placesNotIn } from '../clinic/places-changed.ts';
import { cappedDemand, meanOf } from '../clinic/shares.ts';
import { evaluateFully } from '../real-day/figures.ts';
import { type Away, awaySchema, type DatedPlace, datedPlace, staffId, withoutStaff } from './dated.ts';
import { fitted } from './fit.ts';
import { judgeFor } from './judge.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { excess } from './race.ts';
import { withPlaces } from './rearrange.ts';
import { fixedPlaces } from './rules.ts';
import { Ladder } from './stepwise.ts';

export interface Leave {
  away: Away[];
  /** Appointments that the desk has made, by the id of their clinician. No repair touches their time. */
  booked?: { staff: string; start: string; end: string }[];
  /** The length of the board's list, if it is known. */
  patients?: number;
}

export interface DayFigures extends Pick<Evaluation, 'expected' | 'realistic'> {
  /** Consultations that move to another day. */
  returns: number;
  /** The mean number of walk-ins who find an NP place. */
  patients: number;
}

/** `regular` and `agenda` are of the whole date. The lost places are still in them, so they fit the clinic. */
export interface LeaveRepair extends DayFigures, Required<Blueprint> {
  changes: number;
  removed: DatedPlace[];
  added: DatedPlace[];
}

export interface LeaveAssessment {
  usual: DayFigures;
  /** With the absences, and nothing else changed. */
  away: DayFigures;
  /** The mean number of patients who find no NP place. They are in none of the figures. */
  postponed: number;
  /** The places that fall away. Patients in the regular ones must be rebooked. */
  lost: DatedPlace[];
  /** Null if the day needs no repair, or no change helps. */
  repair: LeaveRepair | null;
}

const leaveSchema = fields.strictObject({
  away: awaySchema,
  booked: fields
    .list(fields.strictObject({ staff: staffId, start: fields.clockTime, end: fields.clockTime }), 0, 50_000)
    .default([]),
  patients: fields.wholeNumber(0, LIMITS.patients).optional(),
});

const MOST_CHANGES = 10;
/** A repair is the fewest changes that give this share of what any number would save. */
const ENOUGH = 0.85;
/** In the judge's units: about a second. */
const WORK = 1e6;
const EVALUATIONS = 400;

function figuresOf(clinic: ExpandedClinic, columns: Column[]): DayFigures {
  const { expected, returns = 0, realistic } = evaluateFully(clinic, columns);
  return { expected, returns, patients: meanOf(clinic.demand), ...(realistic && { realistic }) };
}

const costOf = ({ expected, realistic }: DayFigures) => (realistic ?? expected).cost;

/** The held places that colleagues should add or move, in as few changes as will do. */
function repaired(
  clinic: ExpandedClinic,
  columns: Column[],
  disciplines: number[],
  booked: Leave['booked'] = [],
) {
  const kept = fixedPlaces(columns).map((fixed, c) => [
    ...fixed,
    ...booked
      .filter(({ staff }) => staff === columns[c]!.clinician.id)
      .map(({ start, end }) => ({ start: minutesOn(clinic, start), end: minutesOn(clinic, end) })),
  ]);
  const judge = judgeFor(clinic, 1, EVALUATIONS);
  const freedom = { kept, disciplines, minRegular: clinic.disciplines.map(() => 0), buffers: false };
  const ladder = new Ladder(judge, columns, columns, MOST_CHANGES);
  for (const _ of ladder.climb(new Neighbourhood(clinic, freedom, judge, 1), WORK));
  const { steps } = ladder;
  const savings = steps.map((step) => -excess(step, steps[0]!, Math.ceil(judge.rounds / 4)).mean);
  return steps[savings.findIndex((saving) => saving >= ENOUGH * Math.max(...savings))]!.columns;
}

/**
 * What it does to a day when NPs or clinicians are away, and the fewest changes to their colleagues' places
 * that repair it.
 *
 * @throws InputError when the blueprint or the leave does not fit the clinic.
 */
export function assessLeave(clinic: Clinic, blueprint: BlueprintInput, leave: Leave): LeaveAssessment {
  const { away, booked, patients } = parseInput(leaveSchema, leave);
  const { expanded, columns: usual } = fitted(clinic, blueprint);
  const demand = patients === undefined ? (clinic.demand ?? expanded.demand) : [{ patients, probability: 1 }];
  const withDemand = (own: ExpandedClinic) => ({ ...own, demand: cappedDemand(demand, own.npPlaces.length) });
  const { clinic: staffed, columns } = withoutStaff(expanded, usual, away);
  const day = withDemand(staffed);
  const lost = usual.map(({ places }, c) => placesNotIn(places, columns[c]!.places));
  const listed = (perColumn: Column['places'][]) =>
    perColumn.flatMap((places, c) => places.map((place) => datedPlace(day, columns[c]!, place)));
  const beyond = demand.map(
    ({ patients, probability }) => probability * Math.max(0, patients - day.npPlaces.length),
  );
  const assessment: LeaveAssessment = {
    usual: figuresOf(withDemand(expanded), usual),
    away: figuresOf(day, columns),
    postponed: sum(beyond) / sum(demand.map(({ probability }) => probability)),
    lost: listed(lost),
    repair: null,
  };

  const isHit = (c: number) =>
    day.npPlaces.length < expanded.npPlaces.length ||
    lost[c]!.some(({ kind }) => kind === 'held') ||
    usual[c]!.clinician.staysLate !== columns[c]!.clinician.staysLate;
  const disciplines = [...new Set(columns.flatMap(({ discipline }, c) => (isHit(c) ? discipline : [])))];
  const after = repaired(day, columns, disciplines, booked);
  const changes = changesBetween(columns, after);
  const figures = changes > 0 ? figuresOf(day, after) : assessment.away;
  if (costOf(figures) >= costOf(assessment.away)) return assessment;
  const whole = after.map((column, c) => {
    const stillClear = lost[c]!.filter(({ start, end }) =>
      column.places.every((own) => own.end <= start || end <= own.start),
    );
    return withPlaces(column, [...column.places, ...stillClear]);
  });
  const removed = listed(columns.map(({ places }, c) => placesNotIn(places, after[c]!.places)));
  const added = listed(after.map(({ places }, c) => placesNotIn(places, columns[c]!.places)));
  return { ...assessment, repair: { ...figures, ...fromColumns(clinic, whole), changes, removed, added } };
}

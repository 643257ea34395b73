import { backToBack, clockMinutes, clockTime, isWithin, MINUTES_A_DAY } from './clock.ts';
import { perSlot } from './counts.ts';
import {
  type ExpandedClinic,
  type ExpandedClinician,
  type ExpandedDiscipline,
  expandClinic,
  isClassic,
  lengthOf,
  runsOfSlots,
  type TimedPlace,
  timedPlace,
} from './expand.ts';
import type { Fault } from './form.ts';
import { say } from './messages.ts';
import { type Clinic, PLACE_KINDS, type Place } from './types.ts';

/** Per discipline name, the clinicians who have a regular patient in each of the `T+1` clinician slots. */
export type Grid = Record<string, number[]>;

/** Per clinician's name, their places. Time in no place is a buffer. */
export type BlueprintAgenda = Record<string, Place[]>;

/** What the solver returns. `regular` sums up the agenda, and is all that a counted clinic needs. */
export interface Blueprint {
  regular: Grid;
  agenda?: BlueprintAgenda;
}

/** What the solver accepts. */
export type BlueprintInput = Blueprint | { regular?: Grid; agenda: BlueprintAgenda };

/** One clinician's day in a blueprint. */
export interface Column {
  /** An index into the clinic's disciplines. */
  discipline: number;
  clinician: ExpandedClinician;
  /** In order of time. */
  places: TimedPlace[];
}

/** The minutes of a clock time on a clinic's day, which for a counted clinic may run past midnight. */
export function minutesOn({ opens, closes }: Pick<ExpandedClinic, 'opens' | 'closes'>, time: string): number {
  const minutes = clockMinutes(time);
  return minutes < opens && minutes + MINUTES_A_DAY <= closes ? minutes + MINUTES_A_DAY : minutes;
}

const own = <Value>(record: Record<string, Value>, key: string) =>
  Object.hasOwn(record, key) ? record[key] : undefined;

/** A clinician's places in the order of the file. */
export function listedPlaces(clinic: ExpandedClinic, discipline: ExpandedDiscipline, places: Place[] = []) {
  return places.map(({ start, kind }) => timedPlace(discipline, minutesOn(clinic, start), kind));
}

function agendaColumns(clinic: ExpandedClinic, agenda: BlueprintAgenda): Column[] {
  return clinic.disciplines.flatMap((discipline, s) =>
    discipline.clinicians.map((clinician) => ({
      discipline: s,
      clinician,
      places: listedPlaces(clinic, discipline, own(agenda, clinician.name)).sort((a, b) => a.start - b.start),
    })),
  );
}

/** In each slot the first clinicians have the regular patients. Longer places fill a run of slots back to back. */
function gridColumns(clinic: Clinic, expanded: ExpandedClinic, regular: Grid): Column[] {
  return expanded.disciplines.flatMap((discipline, s) => {
    const present = perSlot(clinic.disciplines[s]!.clinicians, clinic.slots + 1);
    const booked = own(regular, discipline.name) ?? [];
    return discipline.clinicians.map((clinician, i) => {
      const places = PLACE_KINDS.flatMap((kind) => {
        const ofKind = present.map((count, t) => i < count && i < (booked[t] ?? 0) === (kind === 'regular'));
        return runsOfSlots(clinic, ofKind)
          .flatMap((run) => backToBack(run, lengthOf(discipline, kind)))
          .map((start) => timedPlace(discipline, start, kind));
      });
      return { discipline: s, clinician, places: places.sort((a, b) => a.start - b.start) };
    });
  });
}

function toGrid(clinic: Clinic, columns: Column[]): Grid {
  const rows = clinic.disciplines.map(() => new Array<number>(clinic.slots + 1).fill(0));
  const slotAt = (minutes: number) => Math.floor((minutes - clockMinutes(clinic.start)) / clinic.slotMinutes);
  for (const { discipline, places } of columns) {
    for (const { start, end, kind } of places) {
      if (kind !== 'regular') continue;
      const last = Math.min(slotAt(end), clinic.slots + 1);
      for (let t = Math.max(0, slotAt(start)); t < last; t++) rows[discipline]![t]!++;
    }
  }
  return Object.fromEntries(clinic.disciplines.map(({ name }, s) => [name, rows[s]!]));
}

/**
 * The agenda that counts, if any. Programs written for 0.1.0 edit `regular` and leave other keys as they
 * are, so on a clinic of the paper's kind an agenda counts only while it agrees with `regular`.
 */
export function agendaOf(
  clinic: Clinic,
  { regular, agenda }: BlueprintInput,
  expanded: ExpandedClinic,
): BlueprintAgenda | undefined {
  if (!agenda || !regular || !isClassic(clinic)) return agenda;
  const summed = toGrid(clinic, agendaColumns(expanded, agenda));
  return clinic.disciplines.every(({ name }) => String(summed[name]) === String(own(regular, name)))
    ? agenda
    : undefined;
}

/** Every clinician's column, discipline by discipline. The blueprint must fit the clinic: see `misfits`. */
export function columnsOf(
  clinic: Clinic,
  blueprint: BlueprintInput,
  expanded = expandClinic(clinic),
): Column[] {
  const agenda = agendaOf(clinic, blueprint, expanded);
  return agenda ? agendaColumns(expanded, agenda) : gridColumns(clinic, expanded, blueprint.regular ?? {});
}

export function fromColumns(clinic: Clinic, columns: Column[]): Required<Blueprint> {
  const entries = columns.map(({ clinician, places }) => [
    clinician.name,
    places
      .toSorted((a, b) => a.start - b.start)
      .map(({ start, kind }) => ({ start: clockTime(start), kind })),
  ]);
  return { regular: toGrid(clinic, columns), agenda: Object.fromEntries(entries) };
}

/** Why places cannot stand in a clinician's column. A fault's path is the index of its place. */
export function* placeIssues(
  { opens, slotMinutes }: Pick<ExpandedClinic, 'opens' | 'slotMinutes'>,
  { name, hours, takesWalkIns }: ExpandedClinician,
  places: TimedPlace[],
): Iterable<Fault> {
  for (const [i, { start, end, kind }] of places.entries()) {
    const [path, time, until] = [[i], clockTime(start), clockTime(end)];
    const other = places.find((place, j) => j < i && place.start < end && start < place.end);
    if ((start - opens) % slotMinutes !== 0) yield { path, ...say('timeOffGrid', { time, slotMinutes }) };
    else if (!isWithin(hours, start, end)) yield { path, ...say('outsideHours', { name, time, until }) };
    else if (other) yield { path, ...say('placesOverlap', { name, time, other: clockTime(other.start) }) };
    else if (kind === 'held' && !takesWalkIns) yield { path, ...say('noWalkIns', { name, time }) };
  }
}

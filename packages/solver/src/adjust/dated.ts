import type { z } from 'zod';
import {
  type Column,
  clockTime,
  type ExpandedClinic,
  type ExpandedPerson,
  fields,
  InputError,
  isWithin,
  LIMITS,
  minutesOn,
  type PlaceKind,
  suggestion,
  type TimedPlace,
} from '../clinic/index.ts';
import { say } from './messages.ts';

/** An NP or a clinician, by id, who is away between two clock times. Default: all day, overtime included. */
export interface Away {
  staff: string;
  from?: string;
  until?: string;
}

/** A place on one date. */
export interface DatedPlace {
  /** The id of the clinician. */
  staff: string;
  /** Names. */
  clinician: string;
  discipline: string;
  start: string;
  end: string;
  kind: PlaceKind;
}

export const staffId = fields.line(2 * LIMITS.nameLength);

export const awaySchema: z.ZodType<Away[], unknown> = fields
  .list(
    fields.strictObject({
      staff: staffId,
      from: fields.clockTime.optional(),
      until: fields.clockTime.optional(),
    }),
    0,
    1000,
  )
  .default([]);

export const datedPlace = (
  clinic: ExpandedClinic,
  column: Column,
  { start, end, kind }: TimedPlace,
): DatedPlace => ({
  staff: column.clinician.id,
  clinician: column.clinician.name,
  discipline: clinic.disciplines[column.discipline]!.name,
  start: clockTime(start),
  end: clockTime(end),
  kind,
});

/** Absences in minutes, widened to the grid. */
function spansOf(clinic: ExpandedClinic, columns: Column[], away: Away[]) {
  const { opens, slotMinutes } = clinic;
  const ids = [...clinic.nps, ...columns.map(({ clinician }) => clinician)].map(({ id }) => id);
  const onGrid = (round: (steps: number) => number, minutes: number) =>
    opens + round((minutes - opens) / slotMinutes) * slotMinutes;
  return away.map(({ staff, from, until }, i) => {
    if (!ids.includes(staff))
      throw InputError.at(['away', i, 'staff'], say('unknownStaff', { hint: suggestion(staff, ids) }));
    const [start, end] = [
      from ? minutesOn(clinic, from) : -Infinity,
      until ? minutesOn(clinic, until) : Infinity,
    ];
    if (end <= start) throw InputError.at(['away', i, 'until'], say('endsTooEarly', { from: from! }));
    return { staff, from: onGrid(Math.floor, start), until: onGrid(Math.ceil, end) };
  });
}

/**
 * A clinic and its agenda on a date on which some of the staff are away. Places that overlap an absence are
 * gone. The clinic closes when it always does, and its `demand` is not capped anew.
 */
export function withoutStaff(usual: ExpandedClinic, usualColumns: Column[], away: Away[]) {
  const spans = spansOf(usual, usualColumns, away);
  const absencesOf = ({ id }: ExpandedPerson) => spans.filter(({ staff }) => staff === id);
  const hoursOf = (person: ExpandedPerson) =>
    absencesOf(person).reduce(
      (hours, gone) =>
        hours
          .flatMap(({ from, until }) => [
            { from, until: Math.min(until, gone.from) },
            { from: Math.max(from, gone.until), until },
          ])
          .filter(({ from, until }) => from < until),
      person.hours,
    );
  const columns = usualColumns.map(({ discipline, clinician, places }): Column => {
    const hours = hoursOf(clinician);
    const remains = ({ start, end }: TimedPlace) => isWithin(hours, start, end);
    const staysLate =
      clinician.staysLate && absencesOf(clinician).every(({ until }) => until <= usual.closes);
    return {
      discipline,
      clinician: { ...clinician, hours, staysLate, fixed: clinician.fixed.filter(remains) },
      places: places.filter(remains),
    };
  });
  const nps = usual.nps.map((np) => ({ ...np, hours: hoursOf(np) }));
  const clinic: ExpandedClinic = {
    ...usual,
    nps,
    npPlaces: usual.npPlaces.filter(({ np, start }) =>
      isWithin(nps[np]!.hours, start, start + usual.npMinutes),
    ),
    disciplines: usual.disciplines.map((discipline, s) => ({
      ...discipline,
      minRegular: 0,
      clinicians: columns.filter((column) => column.discipline === s).map(({ clinician }) => clinician),
    })),
  };
  return { clinic, columns };
}

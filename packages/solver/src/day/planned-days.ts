import type { Column } from '../clinic/columns.ts';
import type { ExpandedClinic } from '../clinic/expand.ts';
import { gridModel, readySteps } from '../model/grid-model.ts';
import { heldStarts, readColumns } from '../model/layout.ts';
import { mixOf, widthOf } from '../scenarios/mix.ts';
import { DayCosts, type DayMeasures } from './day-costs.ts';
import type { Itinerary } from './day-solver.ts';

export interface PlannedVisit {
  pathway: number;
  /** An index into the clinic's `npPlaces`. */
  npPlace: number;
  /** In order of time, and then the returns, whose `column` is -1 and whose `start` is infinite. */
  stops: { discipline: number; column: number; start: number }[];
}

/** In minutes, and `returns` in consultations. */
export interface PlannedDay extends DayMeasures {
  /** In the order of their NP places. */
  visits: PlannedVisit[];
}

/**
 * The best plan of any day under one agenda, if every consultation runs on time. `plan` takes each patient's pathway:
 * before the board, in the order of their NP places. It is quickest when each day is like the last.
 */
export function plannedDays(
  clinic: ExpandedClinic,
  columns: Column[],
): { plan(pathways: ArrayLike<number>): PlannedDay } {
  const { npPlaces, npMinutes, slotMinutes, closes } = clinic;
  // Every pathway gets a share, so that a day may have patients whom the clinic does not expect.
  const pathways = clinic.pathways.map((pathway) => ({ ...pathway, share: 1 / clinic.pathways.length }));
  const model = gridModel({ ...clinic, pathways }, heldStarts(columns));
  const { held, unbooked } = readColumns(model, columns);
  const days = new DayCosts(model, held, unbooked);
  const counts = new Int16Array(widthOf(mixOf(model)));
  const minutesAt = (step: number) => model.origin + step * model.stepMinutes;
  const groups = readySteps(model).flatMap((t, group) =>
    new Array<number>(model.nursePractitioners[t]!).fill(group),
  );

  function offers(column: number, discipline: number, start: number): boolean {
    const { discipline: own, clinician, places } = columns[column]!;
    if (own !== discipline) return false;
    return start >= closes
      ? clinician.staysLate
      : places.some((place) => place.start === start && place.kind === 'held');
  }

  function seat(itineraries: Itinerary[], given: ArrayLike<number>): PlannedVisit[] {
    const visits: PlannedVisit[] = [];
    const taken = new Set<number>();
    const key = (column: number, start: number) => start * columns.length + column;
    for (const { pathway, ready, stops } of itineraries.toSorted(
      (a, b) => Number(a.ready === null) - Number(b.ready === null),
    )) {
      const npPlace = npPlaces.findIndex(
        ({ start }, i) =>
          !visits[i] &&
          (ready === null || start + npMinutes === minutesAt(ready)) &&
          (!model.beforeBoard || given[i] === pathway),
      );
      const seated = stops.map(({ discipline, start: step }) => {
        const start = minutesAt(step);
        const column =
          step === Infinity
            ? -1
            : columns.findIndex((_, i) => offers(i, discipline, start) && !taken.has(key(i, start)));
        taken.add(key(column, start));
        return { discipline, column, start };
      });
      visits[npPlace] = { pathway, npPlace, stops: seated };
    }
    return visits.filter(Boolean);
  }

  return {
    plan(given) {
      if (given.length > npPlaces.length) throw new RangeError('A day has more patients than NP places');
      const unreferred: Itinerary[] = [];
      counts.fill(0);
      for (let i = 0; i < given.length; i++) {
        const kind = given[i]! + (model.beforeBoard ? groups[i]! * pathways.length : 0);
        if (kind < counts.length) counts[kind]!++;
        else unreferred.push({ pathway: kind, ready: null, stops: [] });
      }
      days.plan(counts);
      const { cost, overtime, waiting, idle, returns } = days.measures();
      return {
        cost: cost * slotMinutes,
        overtime: overtime * slotMinutes,
        waiting: waiting * slotMinutes,
        idle: idle * slotMinutes,
        returns,
        visits: seat([...days.solver.itineraries(), ...unreferred], given),
      };
    },
  };
}

import type { Column, ExpandedClinic, TimedPlace } from '../clinic/index.ts';
import type { Freedom } from './moves.ts';
import { gapsOf, put, refill, without } from './rearrange.ts';

const same = (a: TimedPlace, b: TimedPlace) => a.start === b.start && a.kind === b.kind;

/**
 * Per column, the places that the clinic's rules fix. A counted clinic's may lie with any colleague, so a fixed
 * place that its own clinician lacks is looked for there.
 */
export function fixedPlaces(columns: Column[]): TimedPlace[][] {
  const kept = columns.map(({ clinician, places }) =>
    places.filter((place) => clinician.fixed.some((pin) => same(pin, place))),
  );
  for (const { discipline, clinician, places } of columns) {
    for (const pin of clinician.fixed.filter((own) => !places.some((place) => same(own, place)))) {
      const has = (list: TimedPlace[]) => list.some((place) => same(pin, place));
      kept
        .find((own, c) => columns[c]!.discipline === discipline && has(columns[c]!.places) && !has(own))
        ?.push(pin);
    }
  }
  return kept;
}

/** All that the clinic's rules allow from an agenda that keeps them. */
export const fullFreedom = (clinic: ExpandedClinic, columns: Column[]): Freedom => ({
  kept: fixedPlaces(columns),
  minRegular: clinic.disciplines.map(({ minRegular }) => minRegular),
  disciplines: [...clinic.disciplines.keys()],
  buffers: clinic.variation !== null,
});

/** An agenda with the clinic's fixed places put in, and held places given up until enough are regular, if they can be. */
export function withRules(clinic: ExpandedClinic, given: Column[]): Column[] {
  const columns = given.map((column) => {
    const missing = column.clinician.fixed.filter((pin) => !column.places.some((place) => same(pin, place)));
    return refill(
      clinic,
      missing.reduce(put, column),
      column.places.filter(({ start, end }) => missing.some((pin) => pin.start < end && start < pin.end)),
    );
  });
  const isShort = (s: number) =>
    columns
      .flatMap(({ discipline, places }) => (discipline === s ? places : []))
      .filter(({ kind }) => kind === 'regular').length < clinic.disciplines[s]!.minRegular;
  for (const [c, column] of columns.entries()) {
    if (isShort(column.discipline)) columns[c] = refill(clinic, column, gapsOf(column));
  }
  for (const [c, { discipline, clinician, places }] of columns.entries()) {
    for (const place of places) {
      if (place.kind === 'regular' || clinician.fixed.some((pin) => same(pin, place)) || !isShort(discipline))
        continue;
      columns[c] = refill(clinic, without(columns[c]!, place), [place]);
    }
  }
  return columns;
}

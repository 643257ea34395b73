import { type BlueprintInput, type Column, columnsOf } from './columns.ts';
import { sum } from './counts.ts';
import type { TimedPlace } from './expand.ts';
import type { Clinic } from './types.ts';

/** The places that `others` lacks. */
export const placesNotIn = <Place extends TimedPlace>(places: Place[], others: TimedPlace[]): Place[] =>
  places.filter(({ start, kind }) => !others.some((other) => other.start === start && other.kind === kind));

/** {@link placesChanged} between two agendas of one clinic. */
export const changesBetween = (before: Column[], after: Column[]): number =>
  sum(
    before.map(({ places: was }, c) => {
      const now = after[c]!.places;
      return was === now ? 0 : Math.max(placesNotIn(was, now).length, placesNotIn(now, was).length);
    }),
  );

/**
 * How many places the booking desk has to change: per clinician, those that go or those that come, whichever
 * are more. So it counts one to switch, move, add or remove a place. Both blueprints must fit the clinic.
 */
export function placesChanged(clinic: Clinic, before: BlueprintInput, after: BlueprintInput): number {
  return changesBetween(columnsOf(clinic, before), columnsOf(clinic, after));
}

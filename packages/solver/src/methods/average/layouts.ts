import { sum } from '../../clinic/counts.ts';
import type { Held, Model } from '../../clinic/model.ts';
import type { Layout } from '../../clinic/results.ts';

/** The kind of each patient in the order of a layout: evenly mixed, or one kind after another. */
export function lineUp(patients: number[], layout: Layout): number[] {
  const line = patients.flatMap((count, s) =>
    Array.from({ length: count }, (_, j) => ({ s, position: (j + 0.5) / count })),
  );
  if (layout === 'spread') line.sort((a, b) => a.position - b.position);
  return line.map(({ s }) => s);
}

/**
 * Where a layout would like each discipline's places: it puts the patients in a line and hands out
 * the NP places in order, passing over a patient whose discipline has no place to hold just then.
 */
export function preferredPlaces(model: Model, patients: number[], layout: Layout): Held {
  const line = lineUp(patients, layout);
  const held = patients.map(() => new Array<number>(model.slots).fill(0));
  const total = line.length;
  const places = sum(model.nursePractitioners);
  let passed = 0;
  for (const [t, nursePractitioners] of model.nursePractitioners.entries()) {
    for (let place = 0; place < nursePractitioners; place++) {
      const due = layout === 'spread' ? Math.round((++passed * total) / places) : total;
      if (total - line.length >= due) continue;
      const next = line.findIndex((s) => held[s]![t]! < model.disciplines[s]!.maxHeld[t]!);
      if (next >= 0) held[line.splice(next, 1)[0]!]![t]!++;
    }
  }
  return held;
}

import type { Column } from '../clinic/columns.ts';
import { sum } from '../clinic/counts.ts';
import { type ExpandedClinic, type TimedPlace, timedPlace } from '../clinic/expand.ts';
import type { Held } from '../clinic/model.ts';
import { scramble } from '../statistics/scramble.ts';
import { freeHours, type GridDiscipline, type GridModel } from './grid-model.ts';

/** Held places shared out over a discipline's stretches, up to some step. */
interface Layout {
  /** Per stretch, the step up to which it is filled. */
  filled: number[];
  buffers: number;
  /** Per clinician, their held places; and the sum of their squares, which is least when they are even. */
  counts: number[];
  unevenness: number;
  last?: { stretch: number; start: number; before: Layout['last'] };
}

/** Only a discipline with many clinicians on different hours has more ways to fill its stretches than this. */
const MOST_STATES = 200;

/**
 * Shares out the held places that start at `held[t]`, fixed ones aside, so that the regular places between them leave
 * the least buffer. It is a dynamic program over the places in order of time, whose state is how far each stretch
 * is filled. Per state it keeps `variants` ways to get there, the most even first.
 */
function bestLayout(
  { stretches, walkInSteps, regularSteps, minHeld, minRegular }: GridDiscipline,
  held: ArrayLike<number>,
  counts: number[],
  variants: number,
): Layout | undefined {
  /** Books regular places up to step `t`, and closes the stretches in which no held place fits from then on. */
  function advance(layout: Layout, t: number): void {
    for (const [i, { until }] of stretches.entries()) {
      const from = layout.filled[i]!;
      if (Math.max(from, t) + walkInSteps > until) {
        layout.buffers += (until - from) % regularSteps;
        layout.filled[i] = until;
      } else if (from < t) layout.filled[i] = t - ((t - from) % regularSteps);
    }
  }

  function hold(layout: Layout, stretch: number, start: number): Layout {
    const { clinician } = stretches[stretch]!;
    const count = layout.counts[clinician] ?? 0;
    return {
      filled: layout.filled.with(stretch, start + walkInSteps),
      buffers: layout.buffers + start - layout.filled[stretch]!,
      counts: counts.length > 0 ? layout.counts.with(clinician, count + 1) : counts,
      unevenness: layout.unevenness + 2 * count,
      last: { stretch, start, before: layout.last },
    };
  }

  function prune(layouts: Layout[]): Layout[] {
    if (layouts.length < 2) return layouts;
    const states = new Map<number, Layout[]>();
    for (const layout of layouts.sort(byMerit)) {
      let key = 0;
      for (let i = 0; i < stretches.length; i++) key += fingerprint(stretches[i]!.until, layout.filled[i]!);
      const known = states.get(key);
      if (!known) {
        if (states.size < MOST_STATES) states.set(key, [layout]);
      } else if (
        known.length < variants &&
        known[0]!.buffers === layout.buffers &&
        !known.some(isTwinOf(layout))
      ) {
        known.push(layout);
      }
    }
    return [...states.values()].flat();
  }

  let layouts: Layout[] = [{ filled: stretches.map(({ from }) => from), buffers: 0, counts, unevenness: 0 }];
  let room = sum(stretches.map(({ from, until }) => until - from));
  for (let t = 0; t < minHeld.length; t++) {
    for (let left = held[t]! - minHeld[t]!; left > 0; left--) {
      room -= walkInSteps;
      const next: Layout[] = [];
      for (const layout of layouts) {
        advance(layout, t);
        for (const [i, { until }] of stretches.entries()) {
          if (layout.filled[i]! <= t && t + walkInSteps <= until) next.push(hold(layout, i, t));
        }
      }
      layouts = prune(next);
    }
  }
  for (const layout of layouts) advance(layout, Infinity);
  const [best] = layouts.sort(byMerit);
  return best && room - best.buffers >= minRegular * regularSteps ? best : undefined;
}

/** 44 bits of a stretch's state. Their sum does not tell apart stretches that have swapped states. */
function fingerprint(until: number, filled: number): number {
  const high = scramble(4096 * until + filled);
  return 4096 * high + (scramble(high) >>> 20);
}

const byMerit = (a: Layout, b: Layout) => a.buffers - b.buffers || a.unevenness - b.unevenness;

const isTwinOf = (one: Layout) => (other: Layout) =>
  one.counts.every((count, i) => count === other.counts[i]) &&
  one.filled.every((t, i) => t === other.filled[i]);

/**
 * The steps of a discipline's hours that its best layout leaves in no place at all. Infinite if the held places do not
 * fit the clinicians' hours, or leave too few regular places. They must lie between `minHeld` and `maxHeld`.
 */
export function bufferSteps(model: GridModel, s: number, held: ArrayLike<number>): number {
  const discipline = model.disciplines[s]!;
  return (
    discipline.alwaysIdle + (model.plain ? 0 : (bestLayout(discipline, held, [], 1)?.buffers ?? Infinity))
  );
}

/** Per number of held places, fixed ones included, the least buffer that they leave wherever they lie. */
export function leastBuffers({ stretches, walkInSteps, regularSteps, minHeld }: GridDiscipline): number[] {
  let least = [...new Array<number>(sum(minHeld)).fill(Infinity), 0];
  for (const { from, until } of stretches) {
    const most = Math.floor((until - from) / walkInSteps);
    const next = new Array<number>(least.length + most).fill(Infinity);
    for (const [before, buffers] of least.entries()) {
      for (let own = 0; own <= most; own++) {
        const left = (until - from - own * walkInSteps) % regularSteps;
        next[before + own] = Math.min(next[before + own]!, buffers + left);
      }
    }
    least = next;
  }
  return least;
}

/** The agenda with these held places that books the most regular patients. Colleagues hold about as many each. */
export function layOut(clinic: ExpandedClinic, model: GridModel, held: Held): Column[] {
  return clinic.disciplines.flatMap((discipline, s) => {
    const own = model.disciplines[s]!;
    const counts = discipline.clinicians.map(
      ({ fixed }) => fixed.filter(({ kind }) => kind === 'held').length,
    );
    const even = bestLayout(own, held[s]!, counts, Math.ceil(256 / (own.stretches.length ** 2 || 1)));
    // Where states had to be dropped, the two may differ, and costs are those of the one without counts.
    const costed = model.plain ? even : bestLayout(own, held[s]!, [], 1);
    const layout = even?.buffers === costed?.buffers ? even : costed;
    if (!layout) throw new RangeError(`The held places of ${discipline.name} do not fit its hours`);
    const taken = discipline.clinicians.map(({ fixed }) => [...fixed]);
    for (let place = layout.last; place; place = place.before) {
      const start = model.origin + place.start * model.stepMinutes;
      taken[own.stretches[place.stretch]!.clinician]!.push(timedPlace(discipline, start, 'held'));
    }
    return discipline.clinicians.map((clinician, i) => {
      const places = taken[i]!.sort(byStart);
      for (const { from, until } of freeHours({ ...clinician, fixed: places })) {
        for (
          let start = from;
          start + discipline.regularMinutes <= until;
          start += discipline.regularMinutes
        ) {
          places.push(timedPlace(discipline, start, 'regular'));
        }
      }
      return { discipline: s, clinician, places: places.sort(byStart) };
    });
  });
}

const byStart = (a: TimedPlace, b: TimedPlace) => a.start - b.start;

export const heldStarts = (columns: Column[]): number[] =>
  columns.flatMap(({ places }) => places.flatMap(({ start, kind }) => (kind === 'held' ? start : [])));

/** What counts of an agenda: its held places, and per discipline the steps of its hours in no regular place. */
export function readColumns(model: GridModel, columns: Column[]): { held: Held; unbooked: number[] } {
  const held = model.disciplines.map(() => new Array<number>(model.slots).fill(0));
  const minutes = model.disciplines.map(() => 0);
  for (const { discipline: s, clinician, places } of columns) {
    for (const { from, until } of clinician.hours) minutes[s]! += until - from;
    for (const { start, end, kind } of places) {
      if (kind === 'regular') minutes[s]! -= end - start;
      else if (start >= model.origin) held[s]![(start - model.origin) / model.stepMinutes]!++;
    }
  }
  return { held, unbooked: minutes.map((own) => own / model.stepMinutes) };
}

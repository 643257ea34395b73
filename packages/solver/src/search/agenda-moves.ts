import type { GridModel } from '../model/grid-model.ts';
import { type Random, randomIndex } from '../scenarios/index.ts';
import type { Move } from './moves.ts';
import type { Places } from './places.ts';

/**
 * Makes random moves on `places` as they then are, for clinics whose places last several steps. It picks among the
 * places that are held, and shifts them by the lengths that keep an agenda free of buffers. A place that leaves the
 * day is -1.
 */
export function agendaMoves({ slots, disciplines }: GridModel, places: Places, random: Random): () => Move {
  const held: number[] = [];
  const anywhere = () => randomIndex(random, places.length);
  const pick = () => held[randomIndex(random, held.length)]!;
  const rowOf = (place: number) => place - (place % slots);
  const at = (place: number, t: number) => (t >= 0 && t < slots ? rowOf(place) + t : -1);
  const shifted = (place: number, by: number) => at(place, (place % slots) + by);
  function distance(place: number): number {
    const { walkInSteps, regularSteps } = disciplines[Math.floor(place / slots)]!;
    const lengths = [
      1,
      regularSteps,
      regularSteps,
      walkInSteps,
      2 * regularSteps,
      1 + randomIndex(random, 2 * walkInSteps),
    ];
    return (random() < 0.5 ? 1 : -1) * lengths[randomIndex(random, lengths.length)]!;
  }
  const nudged = (place: number) => shifted(place, distance(place));
  const about = (place: number, t: number) => at(place, t + (random() < 0.6 ? 0 : distance(place)));

  return () => {
    held.length = 0;
    for (let place = 0; place < places.length; place++) if (places[place]! > 0) held.push(place);
    const kind = random();
    if (held.length === 0 || kind < 0.06) return { dropped: [], added: [anywhere()] };
    const [one, other] = [pick(), pick()];
    const [t, u] = [one % slots, other % slots];
    if (kind < 0.09) return { dropped: [one], added: [] };
    if (kind < 0.24) return { dropped: [one], added: [nudged(one)] };
    if (kind < 0.3) return { dropped: [one], added: [at(one, randomIndex(random, slots))] };
    if (kind < 0.35) return { dropped: [one], added: [about(anywhere(), t)] };
    if (kind < 0.39) return { dropped: [one], added: [nudged(one), at(one, randomIndex(random, slots))] };
    if (kind < 0.43) return { dropped: [one, other], added: [nudged(one)] };
    if (kind < 0.53) return { dropped: [one, other], added: [nudged(one), nudged(other)] };
    if (kind < 0.75) return { dropped: [one, other], added: [about(one, u), about(other, t)] };
    if (kind < 0.82) return { dropped: [one, other], added: [about(one, u), nudged(other)] };

    const dropped = held.filter(
      (place) => place % slots >= Math.min(t, u) && place % slots <= Math.max(t, u),
    );
    if (kind < 0.88) {
      const traded = dropped.filter((place) => rowOf(place) === rowOf(one) || rowOf(place) === rowOf(other));
      return {
        dropped: traded,
        added: traded.map((place) => at(rowOf(place) === rowOf(one) ? other : one, place % slots)),
      };
    }
    const run = kind < 0.96 ? dropped.filter((place) => rowOf(place) === rowOf(one)) : dropped;
    const by = distance(one);
    return { dropped: run, added: run.map((place) => shifted(place, by)) };
  };
}

import type { GridModel } from '../model/grid-model.ts';
import { type Random, randomIndex } from '../scenarios/index.ts';
import { type Places, totalOf } from './places.ts';

/** A small change to a blueprint: places to stop holding and places to start holding. */
export interface Move {
  dropped: number[];
  added: number[];
}

export function applyMove(places: Places, { dropped, added }: Move, sign: 1 | -1): void {
  for (const place of dropped) places[place]! -= sign;
  for (const place of added) places[place]! += sign;
}

/**
 * Makes random moves on `places` as they then are, in the paper's model.
 * A move adds or drops a place, moves it in time or to another discipline, splits it or merges two, or lets two
 * disciplines swap times. Two larger moves cross the ridges of clinics with few places: two slots trade
 * all their places, or two disciplines trade theirs over a stretch of the day.
 */
export function slotMoves({ slots, disciplines }: GridModel, places: Places, random: Random): () => Move {
  const nearby = (from: number) => {
    const reach = random() < 0.6 ? 1 : 1 + randomIndex(random, slots);
    return (from + (random() < 0.5 ? reach : slots - reach)) % slots;
  };
  return () => {
    const own = randomIndex(random, disciplines.length) * slots;
    const other = randomIndex(random, disciplines.length) * slots;
    const t = randomIndex(random, slots);
    const u = nearby(t);
    const kind = random();
    if (kind < 0.04) return { dropped: [], added: [own + t] };
    if (kind < 0.08) return { dropped: [own + t], added: [] };
    if (kind < 0.28) return { dropped: [own + t], added: [own + u] };
    if (kind < 0.36) return { dropped: [own + t], added: [other + (random() < 0.5 ? t : u)] };
    if (kind < 0.38) return { dropped: [own + t], added: [own + u, own + nearby(t)] };
    if (kind < 0.4) return { dropped: [own + u, own + nearby(t)], added: [own + t] };
    if (kind < 0.52) return { dropped: [own + t, other + u], added: [own + u, other + nearby(u)] };
    if (kind < 0.8) return { dropped: [own + t, other + u], added: [own + u, other + t] };
    if (kind < 0.88) return trade(places, t, u, disciplines.length, slots);
    return trade(places, own + Math.min(t, u), other + Math.min(t, u), Math.abs(u - t) + 1, 1);
  };
}

/** Swaps two runs of `count` entries that lie `stride` apart. */
function trade(places: Places, one: number, other: number, count: number, stride: number): Move {
  const move: Move = { dropped: [], added: [] };
  for (let offset = 0; offset < count * stride; offset += stride) {
    const surplus = places[one + offset]! - places[other + offset]!;
    for (let moved = 0; moved < Math.abs(surplus); moved++) {
      move.dropped.push((surplus > 0 ? one : other) + offset);
      move.added.push((surplus > 0 ? other : one) + offset);
    }
  }
  return move;
}

/** Whether places that kept the clinic's bounds on held places still do, now that the move has been applied. */
export function keepsRules(model: GridModel, places: Places, { dropped, added }: Move): boolean {
  const { slots, disciplines } = model;
  for (const place of dropped) {
    if (places[place]! < disciplines[Math.floor(place / slots)]!.minHeld[place % slots]!) return false;
  }
  for (const place of added) {
    const s = Math.floor(place / slots);
    const { maxHeld, maxTotalHeld } = disciplines[s]!;
    if (places[place]! > maxHeld[place % slots]! || totalOf(model, places, s) > maxTotalHeld) return false;
  }
  return true;
}

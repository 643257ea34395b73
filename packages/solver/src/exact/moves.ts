import type { Model } from '../clinic/model.ts';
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

/** Adds or drops a place, moves one in time or to another discipline, or lets two disciplines swap times. */
export function randomMove({ slots, disciplines }: Model, random: Random): Move {
  const own = randomIndex(random, disciplines.length) * slots;
  const other = randomIndex(random, disciplines.length) * slots;
  const t = randomIndex(random, slots);
  const nearby = (from: number) => {
    const reach = random() < 0.6 ? 1 : 1 + randomIndex(random, slots);
    return (from + (random() < 0.5 ? reach : slots - reach)) % slots;
  };
  const u = nearby(t);
  const kind = random();
  if (kind < 0.05) return { dropped: [], added: [own + t] };
  if (kind < 0.1) return { dropped: [own + t], added: [] };
  if (kind < 0.35) return { dropped: [own + t], added: [own + u] };
  if (kind < 0.45) return { dropped: [own + t], added: [other + (random() < 0.5 ? t : u)] };
  if (kind < 0.6) return { dropped: [own + t, other + u], added: [own + u, other + nearby(u)] };
  if (kind < 0.63) return { dropped: [own + t], added: [own + u, own + nearby(t)] };
  if (kind < 0.66) return { dropped: [own + u, own + nearby(t)], added: [own + t] };
  return { dropped: [own + t, other + u], added: [own + u, other + t] };
}

/** Whether places that kept the clinic's rules still do, now that the move has been applied. */
export function keepsRules(model: Model, places: Places, { dropped, added }: Move): boolean {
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

import { minus, type Program, plus, type Term } from '../highs/program.ts';
import type { FreeStretch, GridModel } from '../model/grid-model.ts';

/**
 * Adds to a program that held places must fit the clinicians' hours, and what the buffers between them cost. Each
 * stretch is a path through time along held places, regular places and buffers. Equal stretches share one network.
 *
 * `held(s, t)` gives the terms that add up to the places held there. The result is each discipline's columns of buffers.
 */
export function addLayoutRows(
  program: Program,
  model: GridModel,
  held: (s: number, t: number) => Term[],
  { bufferCost, integer }: { bufferCost: number; integer: boolean },
): number[][] {
  const buffers = model.disciplines.map((): number[] => []);
  for (const [
    s,
    { stretches, walkInSteps, regularSteps, minHeld, minRegular },
  ] of model.disciplines.entries()) {
    const starting = minHeld.map((): number[] => []);
    const regular: number[] = [];
    for (const { from, until, count } of grouped(stretches)) {
      const balance = Array.from({ length: until - from + 1 }, (): Term[] => []);
      const arc = (t: number, length: number, column: number) => {
        balance[t - from]!.push([column, 1]);
        balance[t + length - from]!.push([column, -1]);
        return column;
      };
      for (let t = from; t < until; t++) {
        if (t >= 0 && t + walkInSteps <= until)
          starting[t]!.push(arc(t, walkInSteps, program.column({ upper: count, integer })));
        if (t + regularSteps <= until) regular.push(arc(t, regularSteps, program.column({})));
        if (regularSteps > 1) buffers[s]!.push(arc(t, 1, program.column({ cost: bufferCost })));
      }
      for (const [i, terms] of balance.slice(0, -1).entries())
        program.row(i === 0 ? count : 0, terms, i === 0 ? count : 0);
    }
    for (const [t, fixed] of minHeld.entries())
      program.row(fixed, [...held(s, t), ...minus(starting[t]!)], fixed);
    if (minRegular > 0) program.row(minRegular, plus(regular), Infinity);
  }
  return buffers;
}

function grouped(stretches: FreeStretch[]): { from: number; until: number; count: number }[] {
  const groups = new Map<string, { from: number; until: number; count: number }>();
  for (const { from, until } of stretches) {
    const key = `${from} ${until}`;
    groups.set(key, { from, until, count: 1 + (groups.get(key)?.count ?? 0) });
  }
  return [...groups.values()];
}

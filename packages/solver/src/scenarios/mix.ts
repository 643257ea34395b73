import type { Demand } from '../clinic/index.ts';
import { type GridModel, readySteps } from '../model/grid-model.ts';
import { binomial } from '../statistics/binomial.ts';

/** What scenarios are drawn from. */
export interface Mix {
  /** The kinds of patient: disciplines, or pathways. Their shares sum to 1. */
  disciplines: readonly { share: number }[];
  demand: Demand;
  /** Patients fill groups of these sizes in order, and a scenario counts each group's kinds apart. Default: one group. */
  groups?: number[];
}

/** Before the board, the patients whose NP places end together are a group. */
export function mixOf(model: GridModel): Mix {
  const { pathways, demand, beforeBoard, several, nursePractitioners } = model;
  if (!beforeBoard && !several) return { disciplines: model.disciplines, demand };
  const groups = readySteps(model).map((t) => nursePractitioners[t]!);
  return { disciplines: pathways, demand, ...(beforeBoard && groups.length > 0 && { groups }) };
}

/** How many counts a scenario has. */
export const widthOf = ({ disciplines, groups }: Mix): number => disciplines.length * (groups?.length ?? 1);

export function groupSizes({ groups = [Infinity] }: Mix, patients: number): number[] {
  let left = patients;
  return groups.map((places) => {
    const size = Math.min(places, left);
    left -= size;
    return size;
  });
}

/** One step of a multinomial draw: how many of the patients who are left go to this discipline. */
export interface Split {
  discipline: number;
  /** The distribution of its patients when `left` have no discipline yet. */
  among(left: number): Float64Array;
}

/** The multinomial as a chain of binomials over the disciplines with a share. The last takes all who are left. */
export function splits(shares: readonly number[]): Split[] {
  return shares.flatMap((share, discipline) => {
    if (share === 0) return [];
    const chance = share / shares.slice(discipline).reduce((total, later) => total + later);
    const known: Float64Array[] = [];
    return { discipline, among: (left: number) => (known[left] ??= binomial(left, chance)) };
  });
}

import type { GridModel } from '../../model/grid-model.ts';
import { scenarioCount } from '../../scenarios/index.ts';
import { WORK_PER_SECOND } from '../../search/effort.ts';
import { canEnumerate } from './enumeration/index.ts';

/** A solve ends once it has both done this much work and reached this gap. */
export interface Stop {
  work: number;
  gap: number;
}

/** Without a gap or a time limit: the wider the gap still is, the longer a solve goes on. */
export function defaultStops(model: GridModel): Stop[] {
  if (!model.plain) return agendaStops(model);
  const size = scenarioCount(model) * model.disciplines.length * model.slots;
  // Tuned on the example clinics, so that annealing has as a rule come within 0.1% of the best by then.
  const toSettle = canEnumerate(model)
    ? 1.6 * WORK_PER_SECOND
    : Math.max(0.14, (size / 5.5e5) * (size / 5.5e5)) * WORK_PER_SECOND;
  const toBound = Math.min(13 * WORK_PER_SECOND, 150 * size);
  return [
    { gap: 0.001, work: 0 },
    { gap: 0.003, work: toSettle },
    { gap: 0.01, work: 2.3 * WORK_PER_SECOND },
    { gap: 0.035, work: Math.max(toBound, 3.3 * WORK_PER_SECOND) },
    { gap: 0.05, work: Math.max(toBound, 7 * WORK_PER_SECOND) },
    { gap: 1, work: Math.max(toBound, 10 * WORK_PER_SECOND) },
  ];
}

/** Annealing needs longer to settle where there are more places to choose from. */
function agendaStops({ several, disciplines, slots }: GridModel): Stop[] {
  const toSettle = Math.min(3, Math.max(0.3, (disciplines.length * slots) / 120));
  const longest = several ? 14 : 5;
  return [
    { gap: 0.002, work: 0 },
    { gap: 0.01, work: (several ? 3 : toSettle) * WORK_PER_SECOND },
    { gap: 1, work: longest * WORK_PER_SECOND },
  ];
}

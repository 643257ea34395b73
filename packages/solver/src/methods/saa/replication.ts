import type { Held } from '../../clinic/model.ts';
import type { Highs } from '../../highs/index.ts';
import type { GridModel } from '../../model/grid-model.ts';
import type { ScenarioSet } from '../../scenarios/index.ts';
import type { Control } from '../../search/control.ts';
import { extensiveForm, heldIn } from './extensive-form.ts';

/** The first blueprints that HiGHS finds are useless, so a replication in a hurry still waits for this gap. */
const HURRIED_GAP = 0.1;

export interface Effort {
  /** The relative gap at which the sample counts as solved. */
  gap: number;
  nodeLimit: number;
  /** After this long, settle for a wider gap. */
  seconds: number;
}

export interface Replication {
  held: Held | null;
  /** No blueprint costs less on this sample, however early the search ended. Null before HiGHS has a bound. */
  bound: number | null;
}

/** Solves the extensive form for one sample. */
export function replicate(
  highs: Highs,
  model: GridModel,
  sample: ScenarioSet,
  effort: Effort,
  control: Control,
): Replication {
  const due = performance.now() + 1000 * effort.seconds;
  // The tolerances of HiGHS are absolute, so it is given weights of which the largest is 1.
  const { overtime, waiting, idle } = model.weights;
  const unit = Math.max(overtime, waiting, idle);
  const weights = { overtime: overtime / unit, waiting: waiting / unit, idle: idle / unit };

  return highs.withModel(extensiveForm({ ...model, weights }, sample), (program) => {
    program.options.set({ output_flag: false, mip_rel_gap: effort.gap, mip_max_nodes: effort.nodeLimit });
    if (control.secondsLeft() < Infinity)
      program.options.set('time_limit', Math.max(0, control.secondsLeft()));
    program.run({
      [highs.constants.callbackType.mipInterrupt](event) {
        const { mip_primal_bound: cost = Infinity, mip_dual_bound: bound = -Infinity } = event.data;
        const usable = bound >= (1 - HURRIED_GAP) * cost;
        if (control.shouldStop() || (usable && performance.now() > due)) event.interrupt();
      },
    });
    const solved = program.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible;
    const bound = Number(program.info.get('mip_dual_bound'));
    return {
      held: solved ? heldIn(model, program.getSolution().colValue) : null,
      bound: Number.isFinite(bound) ? Math.max(0, bound) * unit : null,
    };
  });
}

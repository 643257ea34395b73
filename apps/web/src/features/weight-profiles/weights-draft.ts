import type { Weights } from '@clinic-blueprint/solver/clinic';

/** Weights while they are being typed: `undefined` where a field is empty. */
export type WeightsDraft = { [Key in keyof Weights]: number | undefined };

/** An empty weight counts as 0, where the clinic file would take a missing one as 1. */
export const weightsInput = ({ overtime = 0, waiting = 0, idle = 0 }: WeightsDraft) => ({
  overtime,
  waiting,
  idle,
});

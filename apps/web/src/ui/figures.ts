import { type Clinic, type Measures, meanPatients } from '@clinic-blueprint/solver/clinic';

export type LostSlots = Omit<Measures, 'cost'>;

interface Wait {
  mean: number;
  p90: number;
}

/** What the pages need of a blueprint's evaluation. Times are in slots, as the API gives them. */
export interface Evaluated {
  expected: LostSlots;
  returns?: number;
  walkInWait?: { p90: number; sampled: boolean };
  realistic?:
    | (LostSlots & { walkInWait: Wait; regularWait: Wait; overtimeChance: number; returns: number })
    | null;
}

/** Totals for a clinic day in minutes, and the mean wait of one patient. */
export function inMinutes(clinic: Clinic, measures: LostSlots): LostSlots & { waitPerPatient: number } {
  const patients = meanPatients(clinic);
  const waiting = measures.waiting * clinic.slotMinutes;
  return {
    waiting,
    waitPerPatient: patients > 0 ? waiting / patients : 0,
    overtime: measures.overtime * clinic.slotMinutes,
    idle: measures.idle * clinic.slotMinutes,
  };
}

/** The figures that lead, in minutes: those of real days where they are known, else those of punctual days. */
export function leadingFigures(clinic: Clinic, { expected, returns, realistic, walkInWait }: Evaluated) {
  const minutes = (slots: number | undefined) =>
    slots === undefined ? undefined : slots * clinic.slotMinutes;
  const totals = inMinutes(clinic, realistic ?? expected);
  return {
    ...totals,
    isRealistic: Boolean(realistic),
    waitPerPatient: minutes(realistic?.walkInWait.mean) ?? totals.waitPerPatient,
    waitP90: minutes((realistic?.walkInWait ?? walkInWait)?.p90),
    /** Only of punctual days: that real days are simulated is said of all their figures. */
    isP90Sampled: !realistic && Boolean(walkInWait?.sampled),
    regularWait: minutes(realistic?.regularWait.mean),
    regularWaitP90: minutes(realistic?.regularWait.p90),
    overtimeChance: realistic?.overtimeChance,
    returns: realistic?.returns ?? returns,
  };
}

/** A cost in minutes: with the weights scaled to a mean of 1, equal weights give plain minutes. */
export function weightedMinutes({ weights, slotMinutes }: Clinic, cost: number): number {
  return (3 * cost * slotMinutes) / (weights.overtime + weights.waiting + weights.idle);
}

/** The cost that a solve lowers, in slots: that of real days where it is known. */
export function leadingCost(evaluation: {
  expected: { cost: number };
  realistic?: { cost: number } | null;
}): number {
  return (evaluation.realistic ?? evaluation.expected).cost;
}

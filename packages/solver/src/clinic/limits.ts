/** The largest clinic that is accepted. Anything larger is refused before any work starts. */
export const LIMITS = {
  disciplines: 12,
  /** NP slots of a counted clinic. */
  slots: 48,
  /** Steps of the grid from the first start to the last end of named staff: 12 hours at 5 minutes. */
  gridSteps: 144,
  nursePractitioners: 12,
  /** Of one discipline. */
  clinicians: 24,
  /** Of one person's hours. */
  stretches: 8,
  pathways: 24,
  /** That one patient sees. */
  specialists: 3,
  tumourTypes: 100,
  /** Patients on one clinic day, including those who will be postponed. */
  patients: 1000,
  slotMinutes: 240,
  consultationMinutes: 240,
  returnMinutes: 100_000,
  /** The coefficient of variation of a consultation's length. */
  spread: 2,
  /** Of a clinic with `variation`. */
  varyingNpPlaces: 120,
  weight: 1000,
  nameLength: 120,
  closedDates: 2000,
} as const;

/** Probabilities that sum to within this distance of 1 are scaled to 1. */
export const PROBABILITY_TOLERANCE = 0.02;

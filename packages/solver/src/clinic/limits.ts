/** The largest clinic that is accepted. Anything larger is refused before any work starts. */
export const LIMITS = {
  disciplines: 12,
  slots: 48,
  nursePractitioners: 12,
  clinicians: 24,
  tumourTypes: 100,
  /** Patients on one clinic day, including those who will be postponed. */
  patients: 1000,
  slotMinutes: 240,
  weight: 1000,
  nameLength: 120,
  closedDates: 2000,
} as const;

/** Probabilities that sum to within this distance of 1 are scaled to 1. */
export const PROBABILITY_TOLERANCE = 0.02;

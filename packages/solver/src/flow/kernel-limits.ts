import { LIMITS } from '../clinic/limits.ts';

const MOST_PATIENTS = LIMITS.gridSteps * LIMITS.nursePractitioners;

/** The sizes of the kernel's arrays. A discipline has an offer per step, and per patient in overtime. */
export const KERNEL_LIMITS = {
  MOST_TIMES: LIMITS.gridSteps + 2,
  MOST_DISCIPLINES: LIMITS.disciplines,
  MOST_PATIENTS,
  MOST_OFFERS: LIMITS.disciplines * (2 * LIMITS.gridSteps + MOST_PATIENTS),
};

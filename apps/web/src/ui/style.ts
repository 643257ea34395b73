import { LIMITS } from '@clinic-blueprint/solver/clinic';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

/** Joins class names, leaving out what is not a string. */
export const cx = (...names: (string | false | null | undefined)[]): string =>
  names.filter(Boolean).join(' ');

/** The colour of the discipline at an index in its clinic. */
export const disciplineColour = (index: number): string =>
  `var(--discipline-${Math.max(0, index) % LIMITS.disciplines})`;

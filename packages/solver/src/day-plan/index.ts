export { DAY_LIMITS, parseDay } from './input.ts';
export { planDay } from './plan-day.ts';
export type * from './types.ts';

export { parseDay } from './input.ts';
export { planDay } from './plan-day.ts';
export { DAY_LIMITS } from './schema.ts';
export type * from './types.ts';

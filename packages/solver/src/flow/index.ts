export { DayFlow } from './day-flow.ts';
export { evaluateHeld } from './expectation.ts';

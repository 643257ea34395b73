export { DayFlow } from './day-flow.ts';
export { columnEvaluator, evaluateColumns, evaluateHeld } from './evaluation.ts';
export { type PlannedDay, type PlannedVisit, plannedDays } from './planned-days.ts';

export type { Away, DatedPlace } from './dated.ts';
export { assessLeave, type DayFigures, type Leave, type LeaveAssessment, type LeaveRepair } from './leave.ts';
export { type Release, type ReleaseRequest, release } from './release.ts';

/** Hospital files in and out. Every function takes and returns plain data, so it can run in a thread. */

export { readBlueprintFile } from './blueprint/read-blueprint.ts';
export {
  type BlueprintDocument,
  writeBlueprintCsv,
  writeBlueprintWorkbook,
} from './blueprint/write-blueprint.ts';
export { type Bookings, readBookings } from './bookings/read-bookings.ts';
export type { Rename } from './choices.ts';
export * from './choices.ts';
export { writeFhirBundle } from './dated/fhir.ts';
export { writeFhirBatches } from './dated/fhir-batches.ts';
export { writeCalendar, writeCalendarFeed } from './dated/icalendar.ts';
export type { ChangedDay, DatedExport, DatedVersion } from './dated/request.ts';
export type { HistoryCounts, NamedCount, PathwayCount } from './history/counts.ts';
export type { WeekdayCount } from './history/days.ts';
export { estimateFrom, type HistoryEstimate, withHistory } from './history/estimate.ts';
export {
  type HistoryOptions,
  type HistoryReading,
  readHistory,
  sayUnusable,
  type UnusableRow,
} from './history/read-history.ts';
export { readJson } from './json.ts';
export { FILE_LIMITS } from './limits.ts';
export { writeClinicFile } from './output/clinic-file.ts';
export { toCsv } from './output/csv.ts';
export { type DayPlanDocument, writeDayPlanCsv, writeDayPlanWorkbook } from './output/day-plan.ts';
export type { OutputFile } from './output/file.ts';
export {
  listOptionsOf,
  type PatientList,
  type PatientListOptions,
  type PatientRow,
  readPatientList,
  sayLeftOut,
} from './patients/read-patient-list.ts';
export { LEFT_OUT_REASONS, type LeftOutReason, leftOutBecause, type Obstacle } from './table/findings.ts';
export type { TablePreview } from './table/preview.ts';
export type { UnknownName } from './table/referrals.ts';
export type { TableInput } from './table/source.ts';

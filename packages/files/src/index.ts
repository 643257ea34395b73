/** Hospital files in and out. Every function takes and returns plain data, so it can run in a thread. */

export { readBlueprintFile } from './blueprint/read-blueprint.ts';
export {
  type BlueprintDocument,
  writeBlueprintCsv,
  writeBlueprintWorkbook,
} from './blueprint/write-blueprint.ts';
export type { Rename } from './choices.ts';
export { writeFhirBundle } from './dated/fhir.ts';
export { writeFhirBatches } from './dated/fhir-batches.ts';
export { writeCalendar, writeCalendarFeed } from './dated/icalendar.ts';
export type { ChangedDay, DatedExport, DatedVersion } from './dated/request.ts';
export { countDays, type HistoryCounts, type NamedCount } from './history/counts.ts';
export { estimateFrom, type HistoryEstimate, withHistory } from './history/estimate.ts';
export {
  type HistoryOptions,
  type HistoryReading,
  type Obstacle,
  readHistory,
  type UnusableRow,
} from './history/read-history.ts';
export { readJson } from './json.ts';
export { FILE_LIMITS } from './limits.ts';
export { writeClinicFile } from './output/clinic-file.ts';
export { toCsv } from './output/csv.ts';
export { type DayPlanDocument, writeDayPlanCsv, writeDayPlanWorkbook } from './output/day-plan.ts';
export type { OutputFile } from './output/file.ts';
export {
  type PatientList,
  type PatientListOptions,
  type PatientRow,
  readPatientList,
} from './patients/read-patient-list.ts';
export { DATE_ORDERS, type DateOrder } from './table/dates.ts';
export type { UnknownName } from './table/disciplines.ts';
export type { Field } from './table/fields.ts';
export type { TableOptions, TablePreview } from './table/read-table.ts';
export type { TableInput } from './table/source.ts';

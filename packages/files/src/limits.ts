import { InputError } from '@clinic-blueprint/solver/clinic';
import { catalogue } from '@clinic-blueprint/solver/messages';

const MEGABYTE = 2 ** 20;

/** The largest file that is read, and the longest period that is written. */
export const FILE_LIMITS = {
  bytes: 32 * MEGABYTE,
  /** An xls workbook is parsed whole before its cells can be counted. */
  xlsBytes: 16 * MEGABYTE,
  unpackedBytes: 256 * MEGABYTE,
  sheets: 100,
  /** Per sheet, up to the last row that is filled. */
  rows: 250_000,
  columns: 1000,
  /** In all sheets together. */
  cells: 10_000_000,
  /** Tags inside each other in a web page. Its parser slows down with the square of this. */
  nesting: 1000,
  exportDays: 731,
  /** Slots or events in one dated export. */
  exportPlaces: 100_000,
  /** Entries in one FHIR Bundle, unless another number is asked for. */
  fhirBatch: 50,
} as const;

const SAVE_LESS = {
  en: 'save only the rows and columns that are needed',
  nl: 'sla alleen de rijen en kolommen op die nodig zijn',
};
const counted = (en: string, nl: string) => ({
  en: `has more than the limit of {limit, number} ${en}: ${SAVE_LESS.en}`,
  nl: `heeft meer dan de limiet van {limit, number} ${nl}: ${SAVE_LESS.nl}`,
});

const say = catalogue('fileLimit', {
  bytes: {
    en: `is larger than the limit of {limit} MB: ${SAVE_LESS.en}`,
    nl: `is groter dan de limiet van {limit} MB: ${SAVE_LESS.nl}`,
  },
  xlsBytes: {
    en: 'is larger than the limit of {limit} MB for xls: save it as xlsx or as CSV',
    nl: 'is groter dan de limiet van {limit} MB voor xls: sla het op als xlsx of als CSV',
  },
  unpackedBytes: {
    en: `unpacks to more than the limit of {limit} MB: ${SAVE_LESS.en}`,
    nl: `is uitgepakt groter dan de limiet van {limit} MB: ${SAVE_LESS.nl}`,
  },
  sheets: counted('sheets', 'werkbladen'),
  rows: counted('rows', 'rijen'),
  columns: counted('columns', 'kolommen'),
  cells: counted('cells', 'cellen'),
  nesting: counted('tags inside each other', 'tags binnen elkaar'),
});

export function tooLarge(name: Parameters<typeof say>[0]): InputError {
  const limit = FILE_LIMITS[name];
  return InputError.at([], say(name, { limit: /bytes/i.test(name) ? limit / MEGABYTE : limit }));
}

import { InputError } from '@clinic-blueprint/solver/clinic';

const MEGABYTE = 2 ** 20;

/** The largest file that is read, and the longest period that is written. */
export const FILE_LIMITS = {
  bytes: 32 * MEGABYTE,
  unpackedBytes: 256 * MEGABYTE,
  sheets: 100,
  /** Per sheet, up to the last row that is filled. */
  rows: 250_000,
  columns: 1000,
  /** In all sheets together. */
  cells: 10_000_000,
  exportDays: 731,
  /** Slots or events in one dated export. */
  exportPlaces: 100_000,
} as const;

export function tooLarge(limit: 'bytes' | 'unpackedBytes' | 'sheets' | 'rows' | 'columns' | 'cells') {
  const value = FILE_LIMITS[limit];
  const excess =
    limit === 'bytes' || limit === 'unpackedBytes'
      ? `${limit === 'bytes' ? 'is larger than' : 'unpacks to more than'} the limit of ${value / MEGABYTE} MB`
      : `has more than the limit of ${value.toLocaleString('en')} ${limit}`;
  return InputError.at([], `${excess}: save only the rows and columns that are needed`);
}

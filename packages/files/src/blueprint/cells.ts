import type { PlaceKind } from '@clinic-blueprint/solver/clinic';
import { serialToIso } from '../sheet/sheet.ts';
import { headingKey } from '../text/names.ts';

export const isTimeHeading = (text: string) =>
  /^(time|start|starttime|tijd|tijdstip|begintijd)$/.test(headingKey(text));

/** Stands in the later rows of a place that lasts several steps of the grid. */
export const CONTINUED = '⋮';

export const isBlank = (text: string) => /^[-–—⋮|"]?$/.test(text);

/** What a cell names, in English or Dutch, in full or by its first letter. */
export function readPlace(text: string): PlaceKind | 'buffer' | undefined {
  const word = headingKey(text);
  if (/^(b|buffer)$/.test(word)) return 'buffer';
  if (/^(r|regular|regulier)$/.test(word)) return 'regular';
  return /^(h|held|hold|walkin|inloop|v|vrijgehouden)$/.test(word) ? 'held' : undefined;
}

/** `13:30` from `13.30`, `1:30 PM`, `13:30:00`, `13:30-14:00` or Excel's fraction of a day. */
export function readClockTime(cell: string): string | undefined {
  const text = cell.normalize('NFKC').replace(/^\d{4}-\d\d-\d\d[T ]/, '');
  const [, hours, minutes, half] = /^(\d\d?)[:.uh]([0-5]\d)(?::00)?(?!\d) ?(?:([ap])\.?m)?/i.exec(text) ?? [];
  if (hours === undefined) {
    return /^0[.,]\d+$/.test(text) ? serialToIso(Number(text.replace(',', '.')), false) : undefined;
  }
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

/** A whole number, also when it is shown as `2,0` or `2.00`. */
export function readCount(text: string): number | undefined {
  return /^\d{1,3}([.,]0{1,2})?$/.test(text) ? Number.parseInt(text, 10) : undefined;
}

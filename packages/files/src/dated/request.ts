import {
  addDays,
  type BlueprintAgenda,
  type BlueprintInput,
  type Clinic,
  fields,
  InputError,
  parseInput,
} from '@clinic-blueprint/solver/clinic';
import type { Language } from '@clinic-blueprint/solver/messages';
import { FILE_LIMITS } from '../limits.ts';
import { say } from './messages.ts';

export type DatedVersion = BlueprintInput & {
  /** The first date on which it is in force. It holds until the next one starts. */
  from: string;
  /** The clinic that it was made for, which gives its times and columns. */
  clinic: Clinic;
  version?: number;
};

/** A date that differs from the version in force on it, or once did. Agendas are of that version's clinic. */
export interface ChangedDay {
  date: string;
  agenda: BlueprintAgenda;
  /** What the date had after earlier changes, which an earlier export may have sent. */
  earlier: BlueprintAgenda[];
}

export interface DatedExport {
  /** Tells this clinic's ids from another's. The same key always gives the same ids. */
  key: string;
  /** Today's clinic, which gives the names and the calendar. */
  clinic: Clinic;
  versions: DatedVersion[];
  changedDays?: ChangedDay[];
  from: string;
  /** Included. */
  to: string;
  /** One clinician's name or id. Default: all. */
  clinician?: string;
  /** Also lists the places that an earlier export may have had: on closed dates, or in another version only. */
  withdraw?: boolean;
  language?: Language;
}

const period = fields.strictObject({ from: fields.exportDate, to: fields.exportDate });

export function datesOf({ from, to }: DatedExport): string[] {
  parseInput(period, { from, to });
  const days = (Date.parse(to) - Date.parse(from)) / 86_400_000 + 1;
  if (days < 1) throw InputError.at(['to'], say('endsBefore', { from }));
  if (days > FILE_LIMITS.exportDays) {
    throw InputError.at(['to'], say('tooManyDays', { days, max: FILE_LIMITS.exportDays }));
  }
  return Array.from({ length: days }, (_, i) => addDays(from, i));
}

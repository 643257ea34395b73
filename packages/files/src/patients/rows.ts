import type { Message } from '@clinic-blueprint/solver/messages';
import type { Field } from '../choices.ts';
import { checkReference, referenceKey } from '../references/index.ts';
import { isErrorValue, type Row } from '../sheet/sheet.ts';
import { clockTimeIn } from '../table/dates.ts';
import { say as sayTable } from '../table/messages.ts';
import {
  combine,
  isBlankReferral,
  nameFault,
  type Referral,
  referralCells,
  type referralReader,
} from '../table/referrals.ts';
import type { Report } from '../table/report.ts';
import { isUrgent, meansNothing } from '../table/words.ts';
import { nameFinder, quote } from '../text/names.ts';
import { say } from './messages.ts';

export interface RowOptions {
  /** The clinic's tumour types, whose spelling is then used. Others are kept as they are written. */
  tumourTypes?: readonly string[];
  /** The form of the hospital's patient numbers. */
  referencePattern?: string | null;
}

export type Reader = ReturnType<typeof referralReader>;

export interface Patient {
  row: number;
  reference: string;
  tumourType: string | null;
  urgent: boolean;
  npTime: string | null;
  leftOut: boolean;
  referral: Referral | undefined;
  written: string;
  problem: Message | undefined;
  doubt: Message | null;
}

/** `absence` says why the row is not for this day. */
export function patientIn(
  report: Report<Field>,
  row: Row,
  absence: Message | undefined,
  reader: Reader,
  options: RowOptions,
): Patient {
  const cell = (field: Field) => report.cell(row, field);
  const { reference, fault, doubt } = checkReference(cell('reference'), options.referencePattern);
  const cells = referralCells(report, row, isBlankReferral);
  const referral = reader.read(cells, !absence);
  const tumourType = meansNothing(cell('tumourType')) ? '' : cell('tumourType');
  const urgent = isUrgent(cell('urgent'));
  const npTime = meansNothing(cell('npTime')) ? null : clockTimeIn(cell('npTime'));
  const problems = [
    absence,
    report.misalignment(row),
    fault,
    isErrorValue(reference) && sayTable('errorValue', { field: 'reference', text: reference }),
    'code' in referral && referral,
    nameFault('tumourType', tumourType),
    urgent === undefined && say('notUrgency', { text: quote(cell('urgent')) }),
    npTime === undefined && say('notATime', { text: quote(cell('npTime')) }),
  ];
  return {
    row: row.number,
    reference,
    referral: 'code' in referral ? undefined : referral,
    written: cells.join(' + '),
    tumourType: nameFinder(options.tumourTypes ?? [])(tumourType) ?? (tumourType || null),
    urgent: urgent ?? false,
    npTime: npTime ?? null,
    leftOut: absence !== undefined,
    problem: problems.find(Boolean) || undefined,
    doubt,
  };
}

/** A second row of a patient adds a specialist. One that adds nothing is flagged, since it may be a slip. */
export function joinRepeats(patients: Patient[], warnings: Message[]): Patient[] {
  const firsts = new Map<string, Patient>();
  return patients.filter((patient) => {
    if (patient.problem || !patient.referral) return true;
    const first = firsts.get(referenceKey(patient.reference));
    if (!first?.referral) return firsts.set(referenceKey(patient.reference), patient);
    const referral = combine([first.referral, patient.referral]);
    if ('code' in referral || referral === first.referral) {
      patient.problem = 'code' in referral ? referral : say('repeated', { row: first.row });
      return true;
    }
    first.referral = referral;
    first.urgent ||= patient.urgent;
    first.tumourType ??= patient.tumourType;
    first.npTime ??= patient.npTime;
    warnings.push(say('combined', { first: first.row, row: patient.row, disciplines: referral.disciplines }));
    return false;
  });
}

import { clockMinutes, InputError } from '@clinic-blueprint/solver/clinic';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { TableOptions } from '../choices.ts';
import type { Row } from '../sheet/sheet.ts';
import { dateCells, settleDates } from '../table/date-order.ts';
import { clockTimeIn } from '../table/dates.ts';
import { type FieldRule, RULES } from '../table/fields.ts';
import { readTables, type Table } from '../table/read-table.ts';
import { isTotal } from '../table/report.ts';
import type { TableInput } from '../table/source.ts';
import { attendanceOf } from '../table/words.ts';
import { type Booking, type BookingsReading, clinicianName, isLength, wallClock } from './booking.ts';
import { say } from './messages.ts';

export type BookingField = 'clinician' | 'date' | 'time' | 'minutes' | 'end' | 'status';

const rule = (field: BookingField, ...headings: RegExp[]): FieldRule<BookingField> => ({
  field,
  label: say(field),
  headings,
});

const SHAPE = {
  // A bare "Name" is not taken for the clinician: it tends to be the patient's.
  required: [
    rule(
      'clinician',
      /^(clinician|practitioner|provider|doctor|physician|consultant|specialist|arts|behandelaar|zorgverlener|uitvoerder)(name|naam)?$/,
      /^(agenda|resource)(name|naam)?$/,
    ),
    { ...RULES.date, ...rule('date', ...RULES.date.headings, /^(start|begin)(date|datum)?$/) },
  ],
  optional: [
    rule(
      'time',
      /^(appointment|afspraak|start|begin|aanvangs)(time|tijd)$/,
      /^(time|tijd|tijdstip|start|begin|aanvang|from|van)$/,
    ),
    rule('minutes', /^(duration|length|duur|afspraakduur)?(in)?(minutes|minuten|mins?)?$/),
    rule('end', /^(end|eind|einde|until|tot)(time|tijd)?$/),
    rule('status', /^(appointment|afspraak|booking)?status$/),
  ],
};

/** A length such as `15`, `15 min` or `0:15`; without one, the time until the end. */
function lengthOf(length: string, start: string, end: string): number | null {
  if (length.includes(':')) return clockMinutes(clockTimeIn(length) ?? '0:00');
  if (length !== '') return Number(length.replace(/ ?min\p{L}*\.?$/iu, '').replace(',', '.'));
  return end === '' ? null : clockMinutes(clockTimeIn(end) ?? start) - clockMinutes(start);
}

const HAS_OFFSET = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/;

function bookingIn(
  table: Table<BookingField>,
  row: Row,
  date: string | Message,
  onWall: ReturnType<typeof wallClock>,
): Booking | Message {
  function cell(field: BookingField): string {
    const text = table.cell(row, field);
    return HAS_OFFSET.test(text) && !Number.isNaN(Date.parse(text)) ? onWall(text).start : text;
  }
  const misaligned = table.misalignment(row);
  if (misaligned) return misaligned;
  if (typeof date !== 'string') return date;
  if (cell('clinician') === '') return say('noClinician');
  const start = clockTimeIn(table.fields.has('time') ? cell('time') : cell('date'));
  if (!start) return say('noTime');
  const minutes = lengthOf(cell('minutes'), start, cell('end'));
  if (!isLength(minutes)) return say('noLength');
  const status = attendanceOf(cell('status')) === 'cancelled' ? 'cancelled' : 'booked';
  return { clinician: clinicianName(cell('clinician')), date, start, minutes, status };
}

/** Reads every visible sheet that has such a table, since one that is left out would free its places. */
export function bookingsInTable(
  input: TableInput,
  timeZone: string,
  options: TableOptions<BookingField>,
): BookingsReading {
  const reading: BookingsReading = { bookings: [], faults: [], warnings: [] };
  const onWall = wallClock(timeZone);
  for (const sheet of readTables(input, SHAPE, options).filter(({ isHidden }, i) => i === 0 || !isHidden)) {
    if (sheet.obstacle) throw InputError.at([], sheet.obstacle);
    const table = { ...sheet, rows: sheet.rows.filter((row) => !isTotal(row, sheet)) };
    const cells = dateCells(table, 'date', timeZone);
    const dates = settleDates(cells, options.dateOrder);
    if (dates.doubt) throw InputError.at([], dates.doubt);
    reading.warnings.push(...table.warnings, ...dates.warnings);
    for (const [i, cell] of cells.entries()) {
      const row = table.rows[i];
      const found = row && bookingIn(table, row, dates.dateOf(cell), onWall);
      if (found && 'code' in found) reading.faults.push(say('row', { row: cell.row, fault: found }));
      else if (found) reading.bookings.push(found);
    }
  }
  return reading;
}

import { parseClinic } from '@clinic-blueprint/solver/clinic';
import { expect, test } from 'vitest';
import { readBookings } from '../src/index.ts';

const clinic = parseClinic({
  name: 'Tiny',
  slotMinutes: 15,
  npStaff: [{ name: 'NP A', hours: ['13:00-15:00'] }],
  disciplines: [
    {
      name: 'Urology',
      share: 1,
      staff: [
        { name: 'Urologist A', hours: ['13:00-16:00'], staysLate: true, practitioner: 'Practitioner/17' },
        { name: 'Urologist B', hours: ['13:00-16:00'] },
      ],
    },
  ],
});
const read = (text) => readBookings(Buffer.from(text), clinic);
const lines = ({ bookings }) =>
  bookings.map((b) => [b.staff, b.date, b.start, b.minutes, b.status].join(' '));
const bundle = (resources, more = {}) =>
  JSON.stringify({ resourceType: 'Bundle', entry: resources.map((resource) => ({ resource })), ...more });

test.each([
  'Clinician,Date,Time,Minutes,Status\nUrologist A,2027-03-16,13:30,15,Cancelled',
  'Naam;Behandelaar;Geboortedatum;Datum;Tijd;Duur;Status\nX;urologist a;01-02-1950;16-03-2027;13.30;15 min;Geannuleerd',
  'Provider\tStart\tEnd\tStatus\nUrologist A\t2027-03-16 13:30\t2027-03-16 13:45\tcanceled',
  'Doctor,Appointment date,Start time,Duration (min),Status\nUrologist A,3/16/2027,1:30 PM,0:15,cancelled',
  'Clinician,Start,End,Status\nUrologist A,2027-03-16T12:30:00Z,2027-03-16T12:45:00Z,cancelled',
])('a table is read by its headings: %#', (table) => {
  expect(lines(read(table))).toEqual(['Urologist A 2027-03-16 13:30 15 cancelled']);
});

test('each row that cannot be read is named, and a date in doubt is not guessed', () => {
  const { faults } = read(
    'Clinician,Date,Time,Minutes\n,2027-03-16,13:30,15\nUrologist A,2027-03-16,13:30,long',
  );
  expect(faults.map(({ message }) => message)).toEqual([
    'row 2: names no clinician',
    'row 3: has a length that is not between 1 minute and 24 hours',
  ]);
  expect(() => read('Clinician,Date,Time\nUrologist A,02/03/2027,13:30')).toThrow('02/03/2027');
  expect(() => read('Name,Date,Time\nUrologist A,2027-03-16,13:30')).toThrow('Clinician');
});

test("a Bundle is read in the clinic's time zone, by reference or by name, and without its patients", () => {
  const patient = { actor: { reference: 'Patient/1', display: 'Surname' } };
  const appointment = (actor, start, more) => ({
    resourceType: 'Appointment',
    status: 'booked',
    start,
    participant: [patient, { actor }],
    ...more,
  });
  const reading = read(
    bundle([
      { resourceType: 'Practitioner', id: 'b', name: [{ given: ['Urologist'], family: 'B' }] },
      appointment({ reference: 'https://example.org/fhir/Practitioner/17' }, '2027-07-06T11:30:00Z', {
        end: '2027-07-06T11:45:00Z',
      }),
      appointment({ reference: 'Practitioner/b' }, '2027-01-05T14:00:00+01:00', { minutesDuration: 30 }),
      appointment({ reference: 'Practitioner/7' }, '2027-01-05T14:00:00+01:00', { status: 'cancelled' }),
      appointment({ reference: 'Location/1' }, '2027-01-05T14:00:00+01:00', {}),
    ]),
  );
  expect(lines(reading)).toEqual([
    'Urologist A 2027-07-06 13:30 15 booked',
    'Urologist B 2027-01-05 14:00 30 booked',
    ' 2027-01-05 14:00  cancelled',
  ]);
  expect(reading.faults).toMatchObject([{ message: 'entry 5: names no clinician' }]);
  expect(JSON.stringify(reading)).not.toContain('Surname');
});

test('what would pass for an empty agenda is refused', () => {
  expect(() => read(bundle([], { link: [{ relation: 'next' }] }))).toThrow('one page of a longer search');
  expect(() => read(bundle([{ resourceType: 'Slot' }]))).toThrow('holds no Appointment');
  expect(() => read('[]')).toThrow('is not a FHIR Bundle');
});

test('a row with a total is no booking, and no fault', () => {
  const reading = read('Clinician,Date,Time,Minutes\nUrologist A,2027-03-16,13:30,15\nTotal,,,15');
  expect([lines(reading), reading.faults]).toEqual([['Urologist A 2027-03-16 13:30 15 booked'], []]);
});

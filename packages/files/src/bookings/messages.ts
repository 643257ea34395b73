import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('bookings', {
  clinician: { en: 'Clinician', nl: 'Specialist' },
  date: { en: 'Date', nl: 'Datum' },
  time: { en: 'Time', nl: 'Tijd' },
  minutes: { en: 'Minutes', nl: 'Minuten' },
  end: { en: 'End', nl: 'Einde' },
  status: { en: 'Status', nl: 'Status' },
  noClinician: { en: 'names no clinician', nl: 'noemt geen specialist' },
  noTime: { en: 'has no start time that can be read', nl: 'heeft geen leesbare begintijd' },
  noLength: {
    en: 'has a length that is not between 1 minute and 24 hours',
    nl: 'heeft een duur die niet tussen 1 minuut en 24 uur ligt',
  },
  row: { en: 'row {row}: {fault}', nl: 'rij {row}: {fault}' },
  entry: { en: 'entry {entry}: {fault}', nl: 'item {entry}: {fault}' },
  notABundle: {
    en: 'is not a FHIR Bundle: send a Bundle of Appointments, or a table',
    nl: 'is geen FHIR-Bundle: stuur een Bundle met Appointments, of een tabel',
  },
  noAppointments: {
    en: 'holds no Appointment: bookings are read from Appointment resources',
    nl: 'bevat geen Appointment: boekingen worden uit Appointment-resources gelezen',
  },
  onePage: {
    en: 'is one page of a longer search: send all appointments of the period in one Bundle',
    nl: 'is één pagina van een langere zoekopdracht: stuur alle afspraken van de periode in één Bundle',
  },
});

import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('comingDays', {
  past: {
    en: '{date} is over, and cannot be changed.',
    nl: '{date} is voorbij en kan niet meer worden gewijzigd.',
  },
  begun: {
    en: 'The clinic of {date} has begun, so its places stay as they are. Free a place on the day’s own page.',
    nl: 'De poli van {date} is begonnen, dus de plekken blijven zoals ze zijn. Geef een plek vrij op de pagina van de dag zelf.',
  },
  tooFar: { en: 'must be at most a year ahead', nl: 'mag hoogstens een jaar vooruit liggen' },
  beforeFirst: { en: 'must not be before {date}', nl: 'mag niet voor {date} liggen' },
  laterThan: { en: 'must be later than {time}', nl: 'moet later zijn dan {time}' },
  closed: { en: 'The clinic is closed on {date}.', nl: 'De poli is op {date} gesloten.' },
  noDays: { en: 'The clinic has no day in that period.', nl: 'De poli heeft in die periode geen polidag.' },
  noVersion: { en: 'No blueprint is in force on {date}.', nl: 'Op {date} is geen blauwdruk geldig.' },
  unknownStaff: {
    en: 'is no NP or clinician of this clinic',
    nl: 'is geen verpleegkundig specialist of specialist van deze poli',
  },
  tooManyChanges: {
    en: '{date} has {max} changes, which is the most. Take one back first.',
    nl: '{date} heeft {max} wijzigingen, en dat is het maximum. Neem er eerst een terug.',
  },
  noPlaces: { en: 'must change at least one place', nl: 'moet minstens één plek wijzigen' },
  unfit: {
    en: 'This change no longer fits {date}. Look at the day again.',
    nl: 'Deze wijziging past niet meer op {date}. Bekijk de dag opnieuw.',
  },
  isBooked: {
    en: '{name} has a patient booked at {time}. Booked patients are never moved.',
    nl: '{name} heeft om {time} een patiënt geboekt. Geboekte patiënten worden nooit verplaatst.',
  },
  builtOn: {
    en: 'A later change of {date} builds on this one. Take that one back first.',
    nl: 'Een latere wijziging van {date} bouwt hierop voort. Neem die eerst terug.',
  },
  noPeriod: {
    en: 'holds no appointment. To empty a period, give its from and to',
    nl: 'bevat geen afspraak. Geef from en to om een periode leeg te maken',
  },
  wrongFile: {
    en: 'names no clinician of this clinic from {from} to {to}, but {names}. The earlier bookings stay: check that it is the right file',
    nl: 'noemt van {from} tot en met {to} geen specialist van deze poli, maar {names}. De eerdere boekingen blijven staan: controleer of dit het juiste bestand is',
  },
  longPeriod: {
    en: 'covers {from} to {to}, which is more than {days} days: give a shorter period',
    nl: 'loopt van {from} tot en met {to}, meer dan {days} dagen: geef een kortere periode',
  },
  tooManyBookings: {
    en: 'has more than {max, number} appointments on {date}: send those of this clinic only',
    nl: 'heeft meer dan {max, number} afspraken op {date}: stuur alleen die van deze poli',
  },

  leave: {
    en: '{name} is away{from, select, none {} other { from {from}}}{until, select, none {} other { until {until}}}',
    nl: '{name} is afwezig{from, select, none {} other { vanaf {from}}}{until, select, none {} other { tot {until}}}',
  },
  repair: {
    en: 'Places changed to make up for leave',
    nl: 'Plekken gewijzigd om verlof op te vangen',
  },
  release: {
    en: '{count, plural, one {# held place} other {# held places}} given back to the desk',
    nl: '{count, plural, one {# vrijgehouden plek} other {# vrijgehouden plekken}} teruggegeven aan de balie',
  },
  accepted: { en: 'For {date}: {change}', nl: 'Voor {date}: {change}' },
  leaveEntered: {
    en: 'For {count, plural, one {# clinic day} other {# clinic days}} from {date}: {change}',
    nl: 'Voor {count, plural, one {# polidag} other {# polidagen}} vanaf {date}: {change}',
  },
  takenBack: { en: 'Took back for {date}: {change}', nl: 'Teruggenomen voor {date}: {change}' },
  place: {
    en: '{name}, {start}: {action, select, add {add} other {remove}} the {kind, select, held {held} other {regular}} place',
    nl: '{name}, {start}: {kind, select, held {vrijgehouden} other {reguliere}} plek {action, select, add {toevoegen} other {verwijderen}}',
  },
  boardList: {
    en: 'Set the length of the board’s list of {date} to {patients, select, none {unknown} other {{patients}}}',
    nl: 'Lengte van de MDO-lijst van {date} gezet op {patients, select, none {onbekend} other {{patients}}}',
  },
  bookingsRead: {
    en: 'Read {count, plural, one {# appointment} other {# appointments}} from {from} to {to}',
    nl: '{count, plural, one {# afspraak} other {# afspraken}} ingelezen van {from} tot en met {to}',
  },
});

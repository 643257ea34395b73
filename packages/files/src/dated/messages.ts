import { catalogue } from '@clinic-blueprint/solver/messages';

/** Why an export to a booking system or a calendar is refused. */
export const say = catalogue('datedExport', {
  endsBefore: { en: 'must not be before {from}', nl: 'mag niet vóór {from} liggen' },
  tooManyDays: {
    en: 'makes a period of {days} days, more than the limit of {max}',
    nl: 'geeft een periode van {days} dagen, meer dan de grens van {max}',
  },
  tooManyPlaces: {
    en: 'makes {count} places, more than the limit of {max}: choose a shorter period',
    nl: 'geeft {count, number} plekken, meer dan de grens van {max, number}: kies een kortere periode',
  },
  noSuchClinician: { en: 'there is no column {text}: {hint}', nl: 'er is geen kolom {text}: {hint}' },
  noneInForce: {
    en: 'no blueprint is in force from {from} to {to}',
    nl: 'van {from} tot {to} is geen blauwdruk geldig',
  },
  noPlaces: {
    en: 'there is no clinic day with places from {from} to {to}',
    nl: 'van {from} tot {to} is er geen polidag met plekken',
  },
  noSuchVersion: {
    en: 'version {version} is not in force on any date up to {to}',
    nl: 'versie {version} is op geen enkele datum tot en met {to} geldig',
  },
  nothingChanged: {
    en: 'no place from {from} to {to} has changed, so there is nothing to send',
    nl: 'van {from} tot {to} is geen plek veranderd, dus er is niets te versturen',
  },
});

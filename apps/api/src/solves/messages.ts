import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('solves', {
  timeLimit: { en: 'must be at most {seconds} seconds', nl: 'mag hoogstens {seconds} seconden zijn' },
  requestKey: {
    en: 'must be 1 to 64 letters, digits, dashes or underscores',
    nl: 'moet bestaan uit 1 tot 64 letters, cijfers, streepjes of liggende streepjes',
  },
  nothingToChange: {
    en: 'needs a version in force, or the schedule in use today, that still fits the clinic',
    nl: 'vraagt een geldige versie, of het huidige rooster, dat nog bij de poli past',
  },
  started: { en: 'Started a solve', nl: 'Heeft een berekening gestart' },
  cancelled: { en: 'Cancelled a solve', nl: 'Heeft een berekening geannuleerd' },
  stopped: { en: 'Stopped a solve early', nl: 'Heeft een berekening vroegtijdig gestopt' },
});

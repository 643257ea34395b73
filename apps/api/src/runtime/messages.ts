import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('database', {
  clinicBusy: {
    en: 'This clinic is busy with another change. Nothing was saved: try again in a moment.',
    nl: 'Deze poli is bezig met een andere wijziging. Er is niets opgeslagen: probeer het zo opnieuw.',
  },
  busy: {
    en: 'This record is busy with another change. Nothing was saved: try again in a moment.',
    nl: 'Deze gegevens worden net door iemand anders gewijzigd. Er is niets opgeslagen: probeer het zo opnieuw.',
  },
  diskFull: {
    en: "The database's disk is full, so nothing was saved. Tell your IT department.",
    nl: 'De schijf van de database is vol, dus er is niets opgeslagen. Meld dit bij uw ICT-afdeling.',
  },
  unexpected: { en: 'Unexpected error.', nl: 'Onverwachte fout.' },
});

export const sayThreads = catalogue('threads', {
  busy: { en: 'The server is busy. Try again shortly.', nl: 'De server is bezet. Probeer het zo opnieuw.' },
  tooLong: {
    en: 'This took more than {seconds} seconds and was ended.',
    nl: 'Dit duurde langer dan {seconds} seconden en is afgebroken.',
  },
  abandoned: { en: 'The request was abandoned.', nl: 'Het verzoek is afgebroken.' },
});

export const sayText = catalogue('freeText', {
  tooLong: { en: 'must be at most {max} characters', nl: 'mag hoogstens {max} tekens lang zijn' },
  unstorable: {
    en: 'holds a character that cannot be stored',
    nl: 'bevat een teken dat niet kan worden opgeslagen',
  },
  empty: { en: 'must not be empty', nl: 'mag niet leeg zijn' },
});

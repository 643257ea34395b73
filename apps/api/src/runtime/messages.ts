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

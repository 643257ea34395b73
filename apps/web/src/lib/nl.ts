import { translator } from './translator.ts';

export const t = translator({
  'The server cannot be reached. What you entered is still here: try again in a moment.':
    'De server is niet bereikbaar. Wat u hebt ingevuld staat er nog: probeer het zo opnieuw.',
  'The server cannot be reached. Your choices are still here: try again in a moment.':
    'De server is niet bereikbaar. Uw keuzes staan er nog: probeer het zo opnieuw.',
  'Something went wrong on the server. Try again, and tell your administrator if it keeps happening.':
    'Er ging iets mis op de server. Probeer het opnieuw, en meld het aan uw beheerder als het blijft gebeuren.',
  'The server could not handle this (status {status}). Try again.':
    'De server kon dit niet verwerken (status {status}). Probeer het opnieuw.',
  'The file {name} is larger than the limit of {megabytes} MB.':
    'Het bestand {name} is groter dan de limiet van {megabytes} MB.',
});

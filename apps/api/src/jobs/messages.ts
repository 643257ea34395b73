import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('jobs', {
  tooMany: {
    en: 'A department can have {limit} {kind, select, solve {solves} other {of these}} under way. Wait for some to end, or cancel them.',
    nl: 'Een afdeling kan {limit} {kind, select, solve {berekeningen} other {analyses}} tegelijk hebben lopen. Wacht tot er een klaar is, of annuleer er een.',
  },
  refused: { en: '{place}: {fault}', nl: '{place}: {fault}' },
  gaveUp: {
    en: 'This failed or its worker died, {attempts} times over. Try again, or ask your administrator to look for {id} in the worker’s log.',
    nl: 'Dit is {attempts} keer mislukt of afgebroken. Probeer het opnieuw, of vraag uw beheerder in het logboek van de worker naar {id} te zoeken.',
  },
});

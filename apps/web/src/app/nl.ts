import { translator } from '@/lib';

export const t = translator({
  'This page could not be shown': 'Deze pagina kon niet worden getoond',
  Reload: 'Opnieuw laden',
  'Everything that you saved is safe. Reload the page, and tell your administrator if this keeps happening.':
    'Alles wat u hebt opgeslagen is bewaard. Laad de pagina opnieuw, en meld het aan uw beheerder als dit blijft gebeuren.',
  'Not found': 'Niet gevonden',
});

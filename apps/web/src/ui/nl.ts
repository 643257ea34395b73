import { translator } from '@/lib';

export const t = translator({
  'This page was not found': 'Deze pagina is niet gevonden',
  'This clinic was not found': 'Deze poli is niet gevonden',
  'This blueprint was not found': 'Deze blauwdruk is niet gevonden',
  'This solve was not found': 'Deze berekening is niet gevonden',
  'This department was not found': 'Deze afdeling is niet gevonden',
  'This day plan was not found': 'Deze dagplanning is niet gevonden',
});

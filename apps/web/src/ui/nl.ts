import { translator } from '@/lib';

export const t = translator({
  'Show chart': 'Grafiek tonen',
  'Show table': 'Tabel tonen',
  '{y} against {x}': '{y} tegen {x}',
  Close: 'Sluiten',
  Cancel: 'Annuleren',
  'This page was not found': 'Deze pagina is niet gevonden',
  'This clinic was not found': 'Deze poli is niet gevonden',
  'This blueprint was not found': 'Deze blauwdruk is niet gevonden',
  'This solve was not found': 'Deze berekening is niet gevonden',
  'This department was not found': 'Deze afdeling is niet gevonden',
  'This day plan was not found': 'Deze dagplanning is niet gevonden',
  'Go to the home page': 'Naar de startpagina',
  'Check the link. If it came from a colleague, ask their department’s manager for access.':
    'Controleer de link. Komt die van een collega, vraag dan de manager van die afdeling om toegang.',
  'Loading…': 'Laden…',
  'Try again': 'Opnieuw proberen',
  'Drop a file': 'Sleep een bestand hierheen',
  Breadcrumb: 'Kruimelpad',
  'First page': 'Eerste pagina',
  'Next page': 'Volgende pagina',
  Active: 'Actief',
  Archived: 'Gearchiveerd',
  Show: 'Tonen',
  Dismiss: 'Melding sluiten',
});

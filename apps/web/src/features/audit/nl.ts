import { translator } from '@/lib';

export const t = translator({
  'API key {name}': 'API-sleutel {name}',
  'Access log': 'Toegangslogboek',
  'Audit trail': 'Wijzigingslogboek',
  Everything: 'Alles',
  'Export as CSV': 'Exporteren als CSV',
  From: 'Van',
  'Hide clinic days': 'Polidagen verbergen',
  'Network address': 'Netwerkadres',
  'No account': 'Geen account',
  'No changes found': 'Geen wijzigingen gevonden',
  'No entry matches': 'Geen regels gevonden',
  'Patient data': 'Patiëntgegevens',
  'Person, address, clinic or 2027-03-02': 'Persoon, adres, poli of 2027-03-02',
  'Person, department, clinic or change': 'Persoon, afdeling, poli of wijziging',
  'Refused sign-ins': 'Geweigerde aanmeldingen',
  Search: 'Zoeken',
  Show: 'Toon',
  'Signing in and out': 'Aan- en afmelden',
  'Up to and including': 'Tot en met',
  What: 'Wat',
  When: 'Wanneer',
  Who: 'Wie',
  'Who changed what, newest first. Nobody can edit an entry.':
    'Wie wat heeft gewijzigd, nieuwste eerst. Niemand kan een regel wijzigen.',
  'Who signed in, and who saw a day’s patients, newest first. Nobody can edit an entry.':
    'Wie zich heeft aangemeld en wie de patiënten van een polidag heeft gezien, nieuwste eerst. Niemand kan een regel wijzigen.',
});

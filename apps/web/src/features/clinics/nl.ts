import { translator } from '@/lib';

export const t = translator({
  'New clinic': 'Nieuwe poli',
  'No archived clinics': 'Geen gearchiveerde poli’s',
  'A planner can archive a clinic that is no longer held, from the menu on its page.':
    'Een planner kan een poli die niet meer wordt gehouden archiveren, via het menu op de pagina van die poli.',
  'No clinics yet': 'Nog geen poli’s',
  'Describe a clinic’s hours, staff and patients, and get a blueprint for it in seconds.':
    'Beschrijf de tijden, medewerkers en patiënten van een poli, en laat er een blauwdruk voor berekenen.',
  'Ask a planner of your department to add the first one.':
    'Vraag een planner van uw afdeling om de eerste toe te voegen.',
  'Archived clinics': 'Gearchiveerde poli’s',
  Clinics: 'Poli’s',
  Clinic: 'Poli',
  Open: 'Geopend',
  'Per day': 'Per dag',
  'Blueprint in force': 'Geldige blauwdruk',
  '<link>Version {version}</link>, since {date}': '<link>Versie {version}</link>, sinds {date}',
  'Out of date': 'Verouderd',
  'None yet': 'Nog geen',
});

import { translator } from '@/lib';

export const t = translator({
  '<strong>Reconnecting…</strong> This page will catch up by itself.':
    '<strong>Opnieuw verbinden…</strong> Deze pagina werkt zichzelf daarna bij.',
  'Skip to content': 'Naar de inhoud',
  'The browser’s language': 'De taal van de browser',
  Language: 'Taal',
  'For pages, printed sheets and downloads. Changing it reloads the page.':
    'Voor pagina’s, afdrukken en downloads. Bij een wijziging wordt de pagina opnieuw geladen.',
  Home: 'Start',
  Inbox: 'Inbox',
  Clinics: 'Poli’s',
  'Weight profiles': 'Wegingsprofielen',
  Members: 'Leden',
  Administration: 'Beheer',
  viewer: 'lezer',
  planner: 'planner',
  manager: 'manager',
  scheduler: 'dagplanner',
  Departments: 'Afdelingen',
  'Switch department:': 'Andere afdeling:',
  Main: 'Hoofdmenu',
  Account: 'Account',
  'Account menu:': 'Accountmenu:',
  'Your account': 'Uw account',
  'Sign out': 'Uitloggen',
  'You administer this installation': 'U beheert deze installatie',
  'You are not a member of a department': 'U bent geen lid van een afdeling',
  'Manage departments and people': 'Afdelingen en personen beheren',
  'Clinics belong to departments, and only their members see them. Create a department and invite its people.':
    'Poli’s horen bij een afdeling, en alleen haar leden zien ze. Maak een afdeling aan en nodig de medewerkers uit.',
  'Ask your department’s manager or your administrator for a role.':
    'Vraag de manager van uw afdeling of uw beheerder om een rol.',
  'You are still signed in: the server did not answer. Try again in a moment.':
    'U bent nog ingelogd: de server gaf geen antwoord. Probeer het zo opnieuw.',
});

import { translator } from '@/lib';

export const t = translator({
  Overview: 'Overzicht',
  'Set-up': 'Inrichting',
  Blueprints: 'Blauwdrukken',
  'Clinic days': 'Polidagen',
  'Trade-offs': 'Afwegingen',
  'What if': 'Wat als',
  Drift: 'Verschuiving',
  Files: 'Bestanden',
  'Audit trail': 'Logboek',
  'Restored {name}': '{name} is teruggezet',
  'Archived {name}': '{name} is gearchiveerd',
  Restore: 'Terugzetten',
  'More actions': 'Meer acties',
  Duplicate: 'Dupliceren',
  'Archive…': 'Archiveren…',
  'Archive {name}?': '{name} archiveren?',
  'It leaves the list of clinics and can no longer be changed. Its blueprints and history stay, and you can restore it.':
    'De poli verdwijnt uit de lijst en kan niet meer worden gewijzigd. De blauwdrukken en de geschiedenis blijven, en u kunt de poli terugzetten.',
  Archive: 'Archiveren',
  Clinics: 'Poli’s',
  Archived: 'Gearchiveerd',
  Clinic: 'Poli',
  'Version {version} is a draft, and has not been submitted for approval.':
    'Versie {version} is een concept, en is niet ter goedkeuring ingediend.',
  'Version {version} is waiting for a manager’s approval.':
    'Versie {version} wacht op goedkeuring door een manager.',
  'Version {version} takes effect on {date}.': 'Versie {version} gaat in op {date}.',
  'Version {version} was rejected.': 'Versie {version} is afgewezen.',
  'Open version {version}': 'Versie {version} openen',
  'Version {version}': 'Versie {version}',
  'since {date}': 'sinds {date}',
  'until {date}': 'tot en met {date}',
  'approved by {name}': 'goedgekeurd door {name}',
  'The clinic has changed since this blueprint was made':
    'De poli is gewijzigd sinds deze blauwdruk is gemaakt',
  'Blueprint in force': 'Geldige blauwdruk',
  Open: 'Openen',
  'No blueprint is in force': 'Er is geen geldige blauwdruk',
  'Check the set-up': 'Inrichting controleren',
  'Press Solve to work out which places to book and which to hold. Then submit the draft for a manager’s approval.':
    'Kies Berekenen om te bepalen welke plekken u boekt en welke u vrijhoudt. Dien het concept daarna ter goedkeuring in bij een manager.',
  'A planner makes one, and a manager approves it.':
    'Een planner maakt er een, en een manager keurt die goed.',
  'Where patients go': 'Waar patiënten heen gaan',
  'Share of patients': 'Aandeel patiënten',
  'Discipline or pathway': 'Specialisme of zorgpad',
  Share: 'Aandeel',
  'Open the schedule in use today': 'Het huidige rooster openen',
});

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
});

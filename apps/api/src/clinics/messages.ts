import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('clinics', {
  archived: {
    en: '{name} is archived. Restore it first.',
    nl: '{name} is gearchiveerd. Zet de poli eerst terug.',
  },
  lostDay: {
    en: '{patients, plural, one {# patient} other {# patients}} of {date} must get another day',
    nl: '{patients, plural, one {# patiënt van {date} moet} other {# patiënten van {date} moeten}} een andere dag krijgen',
  },
  created: { en: 'Created the clinic', nl: 'Heeft de poli aangemaakt' },
  edited: { en: 'Edited the clinic', nl: 'Heeft de poli gewijzigd' },
  archivedIt: { en: 'Archived the clinic', nl: 'Heeft de poli gearchiveerd' },
  restored: { en: 'Restored the clinic', nl: 'Heeft de poli teruggezet' },
});

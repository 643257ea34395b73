import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('clinics', {
  archived: {
    en: '{name} is archived. Restore it first.',
    nl: '{name} is gearchiveerd. Zet de poli eerst terug.',
  },
  created: { en: 'Created the clinic', nl: 'Heeft de poli aangemaakt' },
  edited: { en: 'Edited the clinic', nl: 'Heeft de poli gewijzigd' },
  archivedIt: { en: 'Archived the clinic', nl: 'Heeft de poli gearchiveerd' },
  restored: { en: 'Restored the clinic', nl: 'Heeft de poli teruggezet' },
});

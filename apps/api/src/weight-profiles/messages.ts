import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('weightProfiles', {
  archived: {
    en: 'The weight profile {name} is archived. Restore it first.',
    nl: 'Het wegingsprofiel {name} is gearchiveerd. Zet het eerst terug.',
  },
  nameTaken: {
    en: 'is taken by another profile, which may be archived',
    nl: 'is al in gebruik bij een ander profiel, dat gearchiveerd kan zijn',
  },
  created: { en: 'Created the weight profile {name}', nl: 'Heeft het wegingsprofiel {name} aangemaakt' },
  edited: { en: 'Edited the weight profile {name}', nl: 'Heeft het wegingsprofiel {name} gewijzigd' },
  renamed: { en: 'Renamed to {name}', nl: 'Hernoemd tot {name}' },
  archivedIt: {
    en: 'Archived the weight profile {name}',
    nl: 'Heeft het wegingsprofiel {name} gearchiveerd',
  },
  restored: { en: 'Restored the weight profile {name}', nl: 'Heeft het wegingsprofiel {name} teruggezet' },
});

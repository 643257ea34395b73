import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('drift', {
  noVersion: {
    en: '{name} has no blueprint in force, and so no history.',
    nl: '{name} heeft geen geldige blauwdruk, en dus geen geschiedenis.',
  },
  tooFewDays: {
    en: 'This takes {needed} past clinic days, and there are {days}.',
    nl: 'Hiervoor zijn {needed} voorbije polidagen nodig, en er zijn er {days}.',
  },
  updated: {
    en: 'Updated the clinic from {days} recorded clinic days, and started a solve',
    nl: 'Heeft de poli bijgewerkt met {days} vastgelegde polidagen en een berekening gestart',
  },
});

import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('http', {
  tooLarge: {
    en: 'The request is larger than {max} bytes.',
    nl: 'Het verzoek is groter dan {max, number} bytes.',
  },
});

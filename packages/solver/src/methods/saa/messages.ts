import { catalogue } from '../../messages/index.ts';

export const say = catalogue('saa', {
  sampleTooLarge: {
    en: 'must be at most {most} for a clinic of this size',
    nl: 'mag voor een poli van deze omvang hoogstens {most} zijn',
  },
});

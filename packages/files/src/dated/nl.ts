import { type Language, phrases } from '@clinic-blueprint/solver/messages';

const nl = {
  'Regular patient': 'Reguliere patiënt',
  'Held for walk-ins': 'Vrijgehouden voor inlooppatiënten',
  Withdrawn: 'Ingetrokken',
  '{text}, blueprint version {version}': '{text}, blauwdruk versie {version}',
};

export const translate = (language: Language = 'en') => phrases(nl, language);

import { catalogue } from '@clinic-blueprint/solver/messages';

/** One entry for each kind of record that can be asked for by id. */
export const sayNotFound = catalogue('notFound', {
  calendar: {
    en: 'That calendar address does not exist, or has been revoked.',
    nl: 'Dat agenda-adres bestaat niet, of is ingetrokken.',
  },
  account: { en: 'That account does not exist.', nl: 'Dat account bestaat niet.' },
  analysis: { en: 'That analysis does not exist.', nl: 'Die analyse bestaat niet.' },
  apiKey: { en: 'That API key does not exist.', nl: 'Die API-sleutel bestaat niet.' },
  dateChange: { en: 'That change does not exist.', nl: 'Die wijziging bestaat niet.' },
  blueprint: { en: 'That blueprint does not exist.', nl: 'Die blauwdruk bestaat niet.' },
  clinic: { en: 'That clinic does not exist.', nl: 'Die poli bestaat niet.' },
  dayPlan: { en: 'That day plan does not exist.', nl: 'Die dagplanning bestaat niet.' },
  demoAccount: { en: 'That demo account does not exist.', nl: 'Dat demo-account bestaat niet.' },
  department: { en: 'That department does not exist.', nl: 'Die afdeling bestaat niet.' },
  patient: { en: 'That patient does not exist.', nl: 'Die patiënt bestaat niet.' },
  route: { en: 'That route does not exist.', nl: 'Dat adres bestaat niet.' },
  solve: { en: 'That solve does not exist.', nl: 'Die berekening bestaat niet.' },
  study: { en: 'That study does not exist.', nl: 'Die studie bestaat niet.' },
  weightProfile: { en: 'That weight profile does not exist.', nl: 'Dat wegingsprofiel bestaat niet.' },
});

const stale = (en: string, nl: string) => ({
  en: `${en} was changed elsewhere after you opened it. Your changes have not been saved.`,
  nl: `${nl} is elders gewijzigd nadat u begon. Uw wijzigingen zijn niet opgeslagen.`,
});

export const sayStale = catalogue('stale', {
  clinic: stale('This clinic', 'Deze poli'),
  draft: stale('This draft', 'Dit concept'),
  weightProfile: stale('This weight profile', 'Dit wegingsprofiel'),
});

export const say = catalogue('request', {
  signedOut: { en: 'Sign in, or send an API key.', nl: 'Meld u aan, of stuur een API-sleutel mee.' },
});

import { LOCALES } from '@clinic-blueprint/solver/messages';
import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';

function monthsIn(locale: string): string[] {
  const { format } = new Intl.DateTimeFormat(locale, { month: 'long' });
  return Array.from({ length: 12 }, (_, month) => format(new Date(2000, month, 15)).toLowerCase());
}

/** What staff of a hospital try first, and a list of leaked passwords lacks. */
const LOCAL_WORDS = [
  ...[
    'clinicblueprint',
    'clinic',
    'blueprint',
    'hospital',
    'oncology',
    'administrator',
    'planner',
    'manager',
  ],
  ...['wachtwoord', 'welkom', 'geheim', 'ziekenhuis', 'polikliniek', 'oncologie', 'blauwdruk', 'beheerder'],
  ...['lente', 'zomer', 'herfst', 'winter', 'voorjaar', 'najaar', 'spring', 'summer', 'autumn'],
  ...Object.values(LOCALES).flatMap(monthsIn),
];

export const judge = new ZxcvbnFactory({
  dictionary: { ...dictionary, local: LOCAL_WORDS },
  graphs: adjacencyGraphs,
});

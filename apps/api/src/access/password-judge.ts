import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';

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
  ...['lente', 'zomer', 'herfst', 'winter'],
];

export const judge = new ZxcvbnFactory({
  dictionary: { ...dictionary, local: LOCAL_WORDS },
  graphs: adjacencyGraphs,
});

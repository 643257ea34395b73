import { InputError } from '@clinic-blueprint/solver/clinic';
import { say } from './messages.ts';

/** On zxcvbn's scale, 3 means that finding it takes at least 10^8 guesses. */
const LEAST_SCORE = 3;

/** Its search slows down with length, and nobody guesses this far. */
const CHARACTERS_JUDGED = 40;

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

async function loadJudge() {
  const [{ ZxcvbnFactory }, { dictionary, adjacencyGraphs }] = await Promise.all([
    import('@zxcvbn-ts/core'),
    import('@zxcvbn-ts/language-common'),
  ]);
  return new ZxcvbnFactory({ dictionary: { ...dictionary, local: LOCAL_WORDS }, graphs: adjacencyGraphs });
}

let judge: ReturnType<typeof loadJudge> | undefined;

/** Refuses a leaked password, a pattern, the owner's own name, and simple variations of those. */
export async function refuseCommonPassword(
  field: string,
  password: string,
  { name, email }: { name: string; email: string },
): Promise<void> {
  judge ??= loadJudge();
  const own = [name, name.replaceAll(' ', ''), email, ...`${name} ${email}`.split(/[\s@.]+/)];
  const { score } = (await judge).check(password.slice(0, CHARACTERS_JUDGED), own);
  if (score < LEAST_SCORE) throw InputError.at([field], say('commonPassword'));
}

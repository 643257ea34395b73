import {
  type BlueprintInput,
  type Clinic,
  type Evaluation,
  meanPatients,
} from '@clinic-blueprint/solver/clinic';
import { LRUCache } from 'lru-cache';
import type { Caller } from '../caller/caller.ts';
import { definitionOf } from '../clinics/clinics.ts';
import type { Measured, Wait } from '../graphql/solver-types.ts';
import { digestOf } from '../jobs/digest.ts';
import { type BlueprintRow, blueprintOf, evaluationOf } from './blueprints.ts';

/**
 * The same question always has the same answer, and a live page asks it again with every update. All who follow a
 * solve ask at once, so they wait for one answer. If that fails, perhaps because its caller left, each asks anew.
 */
export function remembered<Answer>(
  ask: (caller: Caller, clinic: Clinic, blueprint: BlueprintInput) => Promise<Answer>,
): typeof ask {
  const known = new LRUCache<string, Promise<Answer>>({ max: 500 });
  return (caller, clinic, blueprint) => {
    const key = digestOf([clinic, blueprint]);
    const askAnew = () => {
      const answer = ask(caller, clinic, blueprint);
      known.set(key, answer);
      answer.catch(() => known.peek(key) === answer && known.delete(key));
      return answer;
    };
    return known.get(key)?.catch(askAnew) ?? askAnew();
  };
}

/** Evaluates in a thread. */
export const evaluate = remembered<Evaluation>(({ compute }, ...subject) =>
  compute.solver('evaluate', ...subject),
);

export const punctualWait = remembered(({ compute }, ...subject) =>
  compute.solver('punctualWait', ...subject),
);

export async function measure(caller: Caller, clinic: Clinic, blueprint: BlueprintInput): Promise<Measured> {
  return { ...(await evaluate(caller, clinic, blueprint)), subject: () => [clinic, blueprint] };
}

/** On the clinic that it was made for. */
export const measuredVersion = (row: BlueprintRow): Measured => ({
  ...evaluationOf(row),
  subject: () => [definitionOf(row), blueprintOf(row)],
});

/** Of real days where they are known. Else it is worked out now, since no evaluation should wait for it. */
export async function walkInWait(caller: Caller, { expected, realistic, subject }: Measured): Promise<Wait> {
  if (realistic) return realistic.walkInWait;
  const [clinic, blueprint] = subject();
  const wait = await punctualWait(caller, clinic, blueprint);
  return { ...wait, mean: expected.waiting / (meanPatients(clinic) || 1) };
}

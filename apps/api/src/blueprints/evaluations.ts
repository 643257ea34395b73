import type { BlueprintInput, Clinic, Evaluation } from '@clinic-blueprint/solver/clinic';
import type { Caller } from '../caller/caller.ts';
import { digestOf } from '../jobs/digest.ts';

const REMEMBERED = 500;
const known = new Map<string, Evaluation>();

/**
 * Evaluates in a thread. The same question always has the same answer, and a live page asks it again with
 * every update, so the latest answers are kept.
 */
export async function evaluate(
  { compute }: Caller,
  clinic: Clinic,
  blueprint: BlueprintInput,
): Promise<Evaluation> {
  const key = digestOf([clinic, blueprint]);
  const evaluation = known.get(key) ?? (await compute.solver('evaluate', clinic, blueprint));
  known.delete(key);
  known.set(key, evaluation);
  for (const oldest of known.keys()) {
    if (known.size <= REMEMBERED) break;
    known.delete(oldest);
  }
  return evaluation;
}

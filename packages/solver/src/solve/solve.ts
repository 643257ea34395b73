import type { SolveOptions, SolveResult } from '../clinic/results.ts';
import type { Clinic } from '../clinic/types.ts';
import { toRequest } from './request.ts';

/**
 * The best blueprint that can be found for a clinic, with a lower bound on what any blueprint costs.
 * For a clinic with `variation` it is the one of least realistic cost, and there is no bound.
 * It works in the calling thread; a server should use {@link solveInThread}.
 *
 * Without `gap` or `timeLimit` it spends a fixed amount of work. Without `timeLimit`, the same clinic
 * and seed give the same blueprint on every machine.
 *
 * @throws InputError when the clinic or a setting is not valid.
 */
export async function solve(clinic: Clinic, options: SolveOptions = {}): Promise<SolveResult> {
  const request = toRequest(clinic, options);
  const { run } = await import('./run.ts');
  return run(request, {
    isStopped: () => options.signal?.aborted ?? false,
    onCheckpoint: ({ progress }) => options.onProgress?.(progress),
  });
}

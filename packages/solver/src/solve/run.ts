import type { SolveResult } from '../clinic/results.ts';
import type { Request } from './job.ts';
import { runMethod, type Watcher } from './run-method.ts';

/** Runs a solve: its method, and then the searches that `variation` and a limit on changes call for. */
export async function run(request: Request, watcher: Watcher): Promise<SolveResult> {
  if (!request.clinic.variation && !request.settings.from) return runMethod(request, watcher);
  const { runRefined } = await import('./run-refined.ts');
  return runRefined(request, watcher);
}

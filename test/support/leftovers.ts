import { ANALYSES } from '../../apps/api/dist/analyses/analyses.js';
import { cancelJobs } from '../../apps/api/dist/jobs/job-records.js';
import { SOLVES } from '../../apps/api/dist/solves/solves.js';

/** Cancels the jobs that a test left under way. A server that stops would give them ten seconds to finish. */
export async function cancelLeftovers({ db }): Promise<void> {
  for (const table of [SOLVES, ANALYSES]) await cancelJobs(db, table, {});
}

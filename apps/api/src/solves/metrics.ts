import { SolveStatus } from '@clinic-blueprint/db';
import { Counter, Gauge, type Registry } from 'prom-client';
import type { Services } from '../runtime/services.ts';
import { QUEUES } from './solves.ts';

interface Group {
  queue: keyof typeof QUEUES;
  status: SolveStatus;
  solves: number;
  retries: number;
  seconds: number;
  oldest: number;
}

/** Read from the database, so that any server reports for the whole installation and workers need no port. */
export async function solveMetrics({ db }: Services, registry: Registry): Promise<void> {
  const groups = await db.$queryRaw<Group[]>`
    SELECT CASE WHEN "studyId" IS NULL THEN 'single' ELSE 'batch' END AS queue, status::text,
      count(*)::float8 AS solves,
      sum(greatest(attempt - 1, 0))::float8 AS retries,
      coalesce(extract(epoch FROM sum("endedAt" - "startedAt")), 0)::float8 AS seconds,
      extract(epoch FROM now() - min("createdAt"))::float8 AS oldest
    FROM "Solve" GROUP BY 1, 2`;

  const named = (name: string, help: string, ...labels: string[]) => ({
    name: `clinic_blueprint_${name}`,
    help,
    labelNames: ['queue', ...labels],
    registers: [registry],
  });
  const underWay = new Gauge(named('queue_solves', 'Solves that are queued or running.', 'status'));
  const oldest = new Gauge(named('queue_oldest_seconds', 'How long the first queued solve has waited.'));
  const ended = new Counter(named('solves_total', 'Solves that have ended.', 'status'));
  const seconds = new Counter(
    named('solve_seconds_total', 'Running time of the solves that have ended.', 'status'),
  );
  const retries = new Counter(named('solve_retries_total', 'Attempts after the first.'));

  for (const queue of Object.keys(QUEUES)) {
    for (const status of Object.values(SolveStatus)) {
      const group = groups.find((each) => each.queue === queue && each.status === status);
      const labels = { queue, status: status.toLowerCase() };
      retries.inc({ queue }, group?.retries ?? 0);
      if (status === 'QUEUED') oldest.set({ queue }, group?.oldest ?? 0);
      if (status === 'QUEUED' || status === 'RUNNING') {
        underWay.set(labels, group?.solves ?? 0);
      } else {
        ended.inc(labels, group?.solves ?? 0);
        seconds.inc(labels, Math.max(0, group?.seconds ?? 0));
      }
    }
  }
}

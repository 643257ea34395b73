import type { Prisma, SolveStatus } from '@clinic-blueprint/db';
import { inWords, type Language, type Message } from '@clinic-blueprint/solver/messages';
import { ConflictError } from '../errors/errors.ts';
import { fromJson, lockRow, type Transaction } from '../runtime/database.ts';
import { publish } from '../runtime/events.ts';
import type { Services } from '../runtime/services.ts';
import { say } from './messages.ts';

export type JobStatus = SolveStatus;

/** The columns that every job with progress has: a solve, or an analysis. */
export interface JobRecord {
  id: string;
  status: JobStatus;
  /** Rises each time a worker takes the job. Only the latest taker may write to it. */
  attempt: number;
  failure: string | null;
  failureReason: Prisma.JsonValue;
}

export interface JobFilter {
  id?: string;
  attempt?: number;
  status?: JobStatus | { in: JobStatus[] };
}

interface StatusChange {
  status: JobStatus;
  attempt?: { increment: 1 };
  startedAt?: Date;
  endedAt?: Date;
  failure?: string;
  failureReason?: Prisma.InputJsonValue;
}

/** The table that holds one kind of job. */
export interface JobTable<Row extends JobRecord, Where, Change> {
  name: 'solve' | 'analysis';
  first(tx: Transaction, where: Where): Promise<Row | null>;
  count(tx: Transaction, where: Where | JobFilter): Promise<number>;
  update(tx: Transaction, where: Where | JobFilter, data: Change | StatusChange): Promise<Row[]>;
  /** Who else hears of a change of status. */
  alsoTells?(row: Row): string | null;
}

export const UNDER_WAY = { status: { in: ['QUEUED', 'RUNNING'] satisfies JobStatus[] } };
export const hasEnded = ({ status }: Pick<JobRecord, 'status'>) =>
  status !== 'QUEUED' && status !== 'RUNNING';

/** Progress and status, for subscribers. */
export const progressTopic = (id: string) => `job:${id}`;
/** Stop and Cancel, for the worker. */
export const controlTopic = (id: string) => `job-control:${id}`;

export function failureOf({ failure, failureReason }: JobRecord, language: Language): string | null {
  const reason = fromJson<Message | null>(failureReason);
  return reason ? inWords(reason, language) : failure;
}

export interface JobRequest<Row, Where> {
  departmentId: string;
  queue: string;
  /** Finds the job that an earlier copy of this request made, which then serves again. */
  repeats?: Where;
  /** The department's jobs that share a limit with this one. */
  peers: Where;
  create(): Promise<Row>;
}

/** Records a job and enqueues it, unless it repeats one or the department has too many under way. */
export async function submitJob<Row extends JobRecord, Where, Change>(
  tx: Transaction,
  { jobs, settings }: Services,
  table: JobTable<Row, Where, Change>,
  { departmentId, queue, repeats, peers, create }: JobRequest<Row, Where>,
): Promise<Row> {
  await lockRow(tx, 'Department', departmentId);
  const earlier = repeats && (await table.first(tx, repeats));
  if (earlier) return earlier;
  const limit = settings.maxQueuedSolves;
  if ((await table.count(tx, { ...peers, ...UNDER_WAY })) >= limit)
    throw new ConflictError(say('tooMany', { limit, kind: table.name }));
  const job = await create();
  await jobs.enqueue(tx, queue, job.id, departmentId);
  return job;
}

/** Changes the status of the jobs that match, and tells whoever watches them. */
export async function changeStatus<Row extends JobRecord, Where, Change>(
  tx: Transaction,
  table: JobTable<Row, Where, Change>,
  where: Where | JobFilter,
  change: StatusChange,
): Promise<Row[]> {
  const jobs = await table.update(tx, where, change);
  for (const job of jobs) {
    for (const topic of [progressTopic(job.id), controlTopic(job.id), table.alsoTells?.(job)])
      if (topic) await publish(tx, topic);
  }
  return jobs;
}

/** Ends the jobs that match and are under way, without a result. Tells whether there were any. */
export async function cancelJobs<Row extends JobRecord, Where, Change>(
  tx: Transaction,
  table: JobTable<Row, Where, Change>,
  where: Where,
): Promise<boolean> {
  const change = { status: 'CANCELLED', endedAt: new Date() } as const;
  return (await changeStatus(tx, table, { ...where, ...UNDER_WAY }, change)).length > 0;
}

import type { JobStatus } from '@/generated/graphql.ts';
import { Badge, type Tone } from '@/ui';
import { t } from './nl.ts';

const STATUSES: Record<JobStatus, [label: string, tone: Tone]> = {
  QUEUED: [t('Queued'), 'neutral'],
  RUNNING: [t('Solving'), 'info'],
  DONE: [t('Done'), 'success'],
  FAILED: [t('Failed'), 'danger'],
  CANCELLED: [t('Cancelled'), 'neutral'],
};

export const isUnderWay = (status: JobStatus): boolean => status === 'QUEUED' || status === 'RUNNING';

export function SolveStatusBadge({ status }: { status: JobStatus }) {
  const [label, tone] = STATUSES[status];
  return <Badge tone={tone}>{label}</Badge>;
}

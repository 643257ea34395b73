import type { SolveStatus } from '@/generated/graphql.ts';
import { Badge, type Tone } from '@/ui';

const STATUSES: Record<SolveStatus, [label: string, tone: Tone]> = {
  QUEUED: ['Queued', 'neutral'],
  RUNNING: ['Solving', 'info'],
  DONE: ['Done', 'success'],
  FAILED: ['Failed', 'danger'],
  CANCELLED: ['Cancelled', 'neutral'],
};

export const isUnderWay = (status: SolveStatus): boolean => status === 'QUEUED' || status === 'RUNNING';

export function SolveStatusBadge({ status }: { status: SolveStatus }) {
  const [label, tone] = STATUSES[status];
  return <Badge tone={tone}>{label}</Badge>;
}

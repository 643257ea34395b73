import { graphql } from '@/generated';
import type { BlueprintMethod, StandingFragment } from '@/generated/graphql.ts';
import { formatDate } from '@/lib';
import { Badge } from '@/ui';

graphql(`
  fragment Standing on Blueprint {
    status
    inForce
    effectiveFrom
    effectiveUntil
    clinic { today }
  }
`);

export const METHOD_NAMES: Record<BlueprintMethod, string> = {
  EXACT: 'Solved by full search',
  SAA: 'Solved by the paper’s sampling',
  AVERAGE: 'Planned for the average day',
  MANUAL: 'Made or edited by hand',
  IMPORT: 'Imported from a file',
  COPY: 'Copied',
};

/** Where a version stands today. */
export function StandingBadge({ blueprint }: { blueprint: StandingFragment }) {
  const { status, inForce, effectiveFrom, clinic } = blueprint;
  if (inForce) return <Badge tone="success">In force</Badge>;
  if (effectiveFrom && effectiveFrom > clinic.today)
    return <Badge tone="info">Starts {formatDate(effectiveFrom)}</Badge>;
  if (status === 'SUBMITTED') return <Badge tone="warning">Awaiting approval</Badge>;
  if (status === 'REJECTED') return <Badge tone="danger">Rejected</Badge>;
  return <Badge>{{ DRAFT: 'Draft', WITHDRAWN: 'Withdrawn', APPROVED: 'Replaced' }[status]}</Badge>;
}

/** The dates on which an approved version is in force. */
export function formatPeriod({ effectiveFrom, effectiveUntil }: StandingFragment): string | null {
  if (!effectiveFrom) return null;
  return effectiveUntil
    ? `${formatDate(effectiveFrom)} to ${formatDate(effectiveUntil)}`
    : `From ${formatDate(effectiveFrom)}`;
}

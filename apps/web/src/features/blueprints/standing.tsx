import { graphql } from '@/generated';
import type { BlueprintMethod, ComparisonKind, StandingFragment } from '@/generated/graphql.ts';
import { formatDate } from '@/lib';
import { Badge } from '@/ui';
import { t } from './nl.ts';

graphql(`
  fragment Standing on Blueprint {
    status
    baseline
    discarded
    inForce
    effectiveFrom
    effectiveUntil
    clinic { today }
  }
`);

export const METHOD_NAMES: Record<BlueprintMethod, string> = {
  EXACT: t('Solved by thorough search'),
  SAA: t('Solved by the paper’s sampling'),
  AVERAGE: t('Planned for the average day'),
  MANUAL: t('Made or edited by hand'),
  IMPORT: t('Imported from a file'),
  COPY: t('Copied'),
};

/** Where a version stands today. */
export function StandingBadge({ blueprint }: { blueprint: StandingFragment }) {
  const { status, baseline, discarded, inForce, effectiveFrom, clinic } = blueprint;
  if (inForce) return <Badge tone="success">{t('In force')}</Badge>;
  if (effectiveFrom && effectiveFrom > clinic.today)
    return <Badge tone="info">{t('Starts {date}', { date: formatDate(effectiveFrom) })}</Badge>;
  if (status === 'SUBMITTED') return <Badge tone="warning">{t('Awaiting approval')}</Badge>;
  if (status === 'REJECTED') return <Badge tone="danger">{t('Rejected')}</Badge>;
  if (discarded) return <Badge>{t('Discarded')}</Badge>;
  if (baseline && status === 'DRAFT') return <Badge tone="info">{t('Baseline')}</Badge>;
  return <Badge>{{ DRAFT: t('Draft'), WITHDRAWN: t('Withdrawn'), APPROVED: t('Replaced') }[status]}</Badge>;
}

/** The dates on which an approved version is in force. */
export function formatPeriod({ effectiveFrom, effectiveUntil }: StandingFragment): string | null {
  if (!effectiveFrom) return null;
  return effectiveUntil
    ? t('{first} to {last}', { first: formatDate(effectiveFrom), last: formatDate(effectiveUntil) })
    : t('From {date}', { date: formatDate(effectiveFrom) });
}

/** Such as `HPB clinic, version 3: Spring`. */
export function formatVersion({
  clinic,
  version,
  name,
}: {
  clinic: { name: string };
  version: number;
  name: string;
}): string {
  const title = t('{clinic}, version {version}', { clinic: clinic.name, version });
  return name ? `${title}: ${name}` : title;
}

/** Heads the column or the agenda of what is in use today. */
export const referenceHeading = ({
  kind,
  blueprint: { version },
}: {
  kind: ComparisonKind;
  blueprint: { version: number };
}): string =>
  kind === 'IN_FORCE' ? t('In force: version {version}', { version }) : t('The schedule in use today');

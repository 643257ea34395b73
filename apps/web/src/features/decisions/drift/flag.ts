import { graphql } from '@/generated';
import type { DriftReasonsFragment } from '@/generated/graphql.ts';
import { formatDate, formatMinutes } from '@/lib';
import { t } from '../nl.ts';

graphql(`
  fragment DriftReasons on DriftFlag {
    yearOld
    inForceSince
    savingMinutes
  }
`);

export function describeFlag({ yearOld, inForceSince, savingMinutes }: DriftReasonsFragment): string {
  const reasons = [
    savingMinutes &&
      t('A redesign would save {saving} a clinic day.', { saving: formatMinutes(savingMinutes) }),
    yearOld &&
      t('Its blueprint is a year old or more: in force since {date}.', { date: formatDate(inForceSince) }),
  ];
  return reasons.filter(Boolean).join(' ');
}

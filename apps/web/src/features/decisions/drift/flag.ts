import { graphql } from '@/generated';
import type { DriftReasonsFragment } from '@/generated/graphql.ts';
import { formatDate, formatMinutes } from '@/lib';

graphql(`
  fragment DriftReasons on DriftFlag {
    yearOld
    inForceSince
    savingMinutes
  }
`);

export function describeFlag({ yearOld, inForceSince, savingMinutes }: DriftReasonsFragment): string {
  const reasons = [
    savingMinutes && `A redesign would save ${formatMinutes(savingMinutes)} a clinic day.`,
    yearOld && `Its blueprint is a year old or more: in force since ${formatDate(inForceSince)}.`,
  ];
  return reasons.filter(Boolean).join(' ');
}

import type { ReactNode } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import type { StudyKind, StudyStateFragment } from '@/generated/graphql.ts';
import { nodesOf, useAction, useData, useLive, useParam } from '@/lib';
import { Loaded, Notice, toastFailure } from '@/ui';
import { JobStatus } from './job-status.tsx';
import { t } from './nl.ts';

export type Study = StudyStateFragment;

graphql(`
  fragment StudyState on Study {
    id
    status
    definition
    outdatedBy
    createdAt
    comparison { ...ComparedWith }
    solves {
      id
      label
      status
      failure
      definition
      meanPostponed
      settings { method }
      blueprint { id version }
      result { agenda evaluation { ...Figures } }
    }
  }
`);

export const STUDY_UPDATED = graphql(`
  subscription StudyUpdated($id: ID!) {
    studyUpdated(id: $id) { ...StudyState }
  }
`);

const LATEST_STUDY = graphql(`
  query LatestStudy($clinicId: ID!, $kind: StudyKind!) {
    clinic(id: $clinicId) {
      studies(kind: $kind, first: 1) { edges { node { id } } }
    }
  }
`);

const CANCEL_STUDY = graphql(`
  mutation CancelStudy($id: ID!) {
    cancelStudy(id: $id) {
      __typename
      ... on Error { message }
    }
  }
`);

interface CurrentStudyProps {
  kind: StudyKind;
  empty?: ReactNode;
  children: (study: Study) => ReactNode;
}

/** Follows the study that the address names, or else the clinic's latest of a kind. */
export function CurrentStudy({ kind, empty, children }: CurrentStudyProps) {
  const latest = useData(LATEST_STUDY, { clinicId: useClinic().id, kind });
  const id = useParam('study') || nodesOf(latest.data?.clinic?.studies)[0]?.id;
  const live = useLive(STUDY_UPDATED, { id: id ?? '' }, { pause: !id });
  if (!id) return <Loaded query={latest}>{() => empty}</Loaded>;
  return <Loaded query={live}>{({ studyUpdated }) => children(studyUpdated)}</Loaded>;
}

export function StudyStatus({
  study,
  label,
  canCancel,
}: {
  study: Study;
  label?: string;
  canCancel: boolean;
}) {
  const cancel = useAction(CANCEL_STUDY, { onFailure: toastFailure });
  const { id, status, solves } = study;
  const done = solves.filter(({ result }) => result).length;
  return (
    <JobStatus
      status={status}
      label={label ?? t('Solved {done} of {total}', { done, total: solves.length })}
      progress={done / solves.length}
      failure={solves.find(({ failure }) => failure)?.failure}
      onCancel={canCancel ? () => cancel.run({ id }) : undefined}
    />
  );
}

export function OutdatedNotice({ study: { outdatedBy, comparison } }: { study: Study }) {
  if (outdatedBy.length === 0) {
    return (
      comparison?.fits === false && (
        <Notice>{t('What is in use today no longer fits the clinic, so it is left out here.')}</Notice>
      )
    );
  }
  return (
    <Notice tone="warning" title={t('The clinic has changed since this was solved')}>
      {outdatedBy.join('; ')}
    </Notice>
  );
}

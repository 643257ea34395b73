import { graphql } from '@/generated';
import type { AnalysisStateFragment } from '@/generated/graphql.ts';
import { useAction } from '@/lib';
import { useViewer } from '@/shell';
import { toastFailure } from '@/ui';
import { JobStatus } from './job-status.tsx';

graphql(`
  fragment AnalysisState on Analysis {
    id
    status
    progress
    failure
  }
`);

const CANCEL_ANALYSIS = graphql(`
  mutation CancelAnalysis($id: ID!) {
    cancelAnalysis(id: $id) {
      __typename
      ... on Error { message }
    }
  }
`);

/** Whether the viewer may start stress tests and drift checks for a clinic. */
export function useCanAnalyse(clinic: { archivedAt?: string | null; department: { id: string } }): boolean {
  const { can } = useViewer();
  const { id } = clinic.department;
  return !clinic.archivedAt && (can('PLANNER', id) || can('MANAGER', id));
}

export function AnalysisStatus(props: {
  analysis: AnalysisStateFragment;
  label: string;
  canCancel: boolean;
}) {
  const cancel = useAction(CANCEL_ANALYSIS, { onFailure: toastFailure });
  const { id, ...state } = props.analysis;
  return (
    <JobStatus
      {...state}
      label={props.label}
      onCancel={props.canCancel ? () => cancel.run({ id }) : undefined}
    />
  );
}

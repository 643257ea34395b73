import { ArrowRight, RotateCw, Square, X } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { href, useAction } from '@/lib';
import { useViewer } from '@/shell';
import { Button, LinkButton, toastFailure } from '@/ui';
import { t } from './nl.ts';
import { SolveDialog } from './solve-dialog.tsx';
import type { Solve, SolveState } from './solve-state.ts';
import { isUnderWay } from './solve-status.tsx';

const STOP_SOLVE = graphql(`
  mutation StopSolve($id: ID!) {
    stopSolve(id: $id) {
      __typename
      ... on Error { message }
    }
  }
`);

const CANCEL_SOLVE = graphql(`
  mutation CancelSolve($id: ID!) {
    cancelSolve(id: $id) {
      __typename
      ... on Error { message }
    }
  }
`);

export function SolveActions({ solve, state }: { solve: Solve; state: SolveState }) {
  const { id, clinic, settings, weightProfile } = solve;
  const { status, stopRequested, blueprint } = state;
  const isPlanner = useViewer().can('PLANNER', clinic.department.id);
  const stop = useAction(STOP_SOLVE, { onFailure: toastFailure });
  const cancel = useAction(CANCEL_SOLVE, { onFailure: toastFailure });
  const [again, setAgain] = useState(false);

  if (isUnderWay(status)) {
    return (
      isPlanner && (
        <>
          <Button key="cancel" icon={X} isPending={cancel.pending} onPress={() => cancel.run({ id })}>
            {t('Cancel')}
          </Button>
          <Button
            variant="primary"
            icon={Square}
            isDisabled={status === 'QUEUED'}
            isPending={stop.pending || stopRequested}
            onPress={() => stop.run({ id })}
          >
            {t('Stop and keep the best')}
          </Button>
        </>
      )
    );
  }
  return (
    <>
      {isPlanner && !clinic.archivedAt && (
        <Button key="again" icon={RotateCw} onPress={() => setAgain(true)}>
          {t('Solve again')}
        </Button>
      )}
      {blueprint && (
        <LinkButton variant="primary" icon={ArrowRight} href={href('/blueprint', { id: blueprint.id })}>
          {blueprint.status === 'DRAFT'
            ? t('Open draft version {version}', { version: blueprint.version })
            : t('Open version {version}', { version: blueprint.version })}
        </LinkButton>
      )}
      {again && (
        <SolveDialog
          clinicId={clinic.id}
          departmentId={clinic.department.id}
          like={{ settings, weightProfileId: weightProfile?.id }}
          onClose={() => setAgain(false)}
        />
      )}
    </>
  );
}

import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import type { DriftCheckUpdatedSubscription } from '@/generated/graphql.ts';
import { formatMinutes, href, refresh, useAction, useLive } from '@/lib';
import { AgendaGrid, Button, Card, Details, FailureNotice, Loading, MeasureStats, Stack, Text } from '@/ui';
import { AnalysisStatus, useCanAnalyse } from '../analysis.tsx';
import { formatRange } from '../minutes.ts';
import type { Drift } from './drift-page.tsx';

const CHECK_DRIFT = graphql(`
  mutation CheckDrift($clinicId: ID!) {
    checkDrift(clinicId: $clinicId) {
      __typename
      ... on Error { message }
    }
  }
`);

const DRIFT_CHECK_UPDATED = graphql(`
  subscription DriftCheckUpdated($id: ID!) {
    analysisUpdated(id: $id) {
      ...AnalysisState
      redesign {
        snapshot
        regular
        current { overtime waiting idle }
        redesigned { overtime waiting idle }
        savingMinutes
        heldOutMinutes { mean low high }
        material
        beyondNoise
      }
    }
  }
`);

const REDESIGN = graphql(`
  mutation RedesignFromHistory($clinicId: ID!, $revision: Int!) {
    redesignFromHistory(clinicId: $clinicId, revision: $revision) {
      __typename
      ... on Solve { id }
      ... on Error { message }
    }
  }
`);

/** What a redesign would save. Days that no worker has checked yet are checked on opening. */
export function Redesign({ drift }: { drift: Drift }) {
  const clinic = useClinic();
  const { id: clinicId, revision } = clinic;
  const router = useRouter();
  const canAnalyse = useCanAnalyse(clinic);
  const start = useAction(CHECK_DRIFT);
  const update = useAction(REDESIGN, { refresh: false, onFailure: refresh });
  const id = drift.check?.id;
  const check = useLive(DRIFT_CHECK_UPDATED, { id: id ?? '' }, { pause: !id }).data?.analysisUpdated;
  const status = check?.status;

  const checkNow = useEffectEvent(() => start.run({ clinicId }));
  useEffect(() => {
    if (!id && canAnalyse) void checkNow();
  }, [id, canAnalyse]);
  useEffect(() => {
    if (status === 'DONE') refresh();
  }, [status]);

  async function updateAndSolve() {
    const solve = await update.run({ clinicId, revision });
    if (solve) router.push(href('/solve', { id: solve.id }));
  }

  const actions = (
    <>
      {canAnalyse && (status === 'CANCELLED' || status === 'FAILED' || start.failure) && (
        <Button isPending={start.pending} onPress={() => start.run({ clinicId })}>
          Check again
        </Button>
      )}
      {clinic.canPlan && (
        <Button variant="primary" isPending={update.pending} onPress={updateAndSolve}>
          Update the clinic and solve
        </Button>
      )}
    </>
  );
  return (
    <Card
      title="What a redesign would save"
      description="Updating gives the clinic the recorded mix and numbers, and makes a draft. The blueprint in force stays."
      actions={actions}
    >
      <Stack>
        <FailureNotice failure={update.failure ?? start.failure} />
        {!id && !canAnalyse && (
          <Text>The latest clinic days have not been checked yet. That happens every ten minutes.</Text>
        )}
        {!check && (id || canAnalyse) && !start.failure && <Loading />}
        {check && (
          <AnalysisStatus analysis={check} label="Solving for the recorded days" canCancel={canAnalyse} />
        )}
        {check?.redesign && <Saving drift={drift} redesign={check.redesign} />}
      </Stack>
    </Card>
  );
}

type Result = NonNullable<DriftCheckUpdatedSubscription['analysisUpdated']['redesign']>;

function Saving({ drift: { blueprint }, redesign }: { drift: Drift; redesign: Result }) {
  const { snapshot: clinic, regular, savingMinutes, heldOutMinutes, material, beyondNoise } = redesign;
  const verdict = !material
    ? 'That is too little to be worth a change.'
    : beyondNoise
      ? 'That is material, and more than chance explains.'
      : 'That could still be chance: more clinic days will tell.';
  return (
    <>
      <p>
        <strong>{formatMinutes(savingMinutes)} a clinic day</strong> in waiting, overtime and idle time,
        weighted. {verdict}
      </p>
      <MeasureStats
        clinic={clinic}
        evaluation={{ expected: redesign.redesigned }}
        blueprint={{ regular }}
        before={{ name: 'the version in force', evaluation: { expected: redesign.current }, blueprint }}
      />
      <Details summary="The redesign, and how sure this is">
        <p>
          {`Made from half of the days and played on the other half, both ways round, a redesign saved ${formatMinutes(heldOutMinutes.mean)} a day (95% interval ${formatRange(heldOutMinutes, 1, 0)} min).`}
        </p>
        <AgendaGrid clinic={clinic} blueprint={{ regular }} before={blueprint} label="Redesign" />
      </Details>
    </>
  );
}

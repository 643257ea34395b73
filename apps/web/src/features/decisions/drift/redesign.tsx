import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import type { DriftCheckUpdatedSubscription } from '@/generated/graphql.ts';
import { formatMinutes, href, refreshAfter, useAction, useLive } from '@/lib';
import { AgendaGrid, Button, Card, Details, FailureNotice, Loading, MeasureStats, Stack, Text } from '@/ui';
import { AnalysisStatus, useCanAnalyse } from '../analysis.tsx';
import { formatRange } from '../minutes.ts';
import { t } from '../nl.ts';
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
        definition
        agenda
        evaluation { ...Figures }
        currentAgenda
        currentEvaluation { ...Figures }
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
  const update = useAction(REDESIGN);
  const id = drift.check?.id;
  const check = useLive(DRIFT_CHECK_UPDATED, { id: id ?? '' }, { pause: !id }).data?.analysisUpdated;
  const status = check?.status;

  const checkNow = useEffectEvent(() => start.run({ clinicId }));
  useEffect(() => {
    if (!id && canAnalyse) void checkNow();
  }, [id, canAnalyse]);
  useEffect(() => {
    if (status === 'DONE') refreshAfter('Analysis');
  }, [status]);

  async function updateAndSolve() {
    const solve = await update.run({ clinicId, revision });
    if (solve) router.push(href('/solve', { id: solve.id }));
  }

  const actions = (
    <>
      {canAnalyse && (status === 'CANCELLED' || status === 'FAILED' || start.failure) && (
        <Button isPending={start.pending} onPress={() => start.run({ clinicId })}>
          {t('Check again')}
        </Button>
      )}
      {clinic.canPlan && (
        <Button variant="primary" isPending={update.pending} onPress={updateAndSolve}>
          {t('Update the clinic and solve')}
        </Button>
      )}
    </>
  );
  return (
    <Card
      title={t('What a redesign would save')}
      description={t(
        'Updating gives the clinic the recorded mix and numbers, and makes a draft. The blueprint in force stays.',
      )}
      actions={actions}
    >
      <Stack>
        <FailureNotice failure={update.failure ?? start.failure} />
        {!id && !canAnalyse && (
          <Text>
            {t('The latest clinic days have not been checked yet. That happens every ten minutes.')}
          </Text>
        )}
        {!check && (id || canAnalyse) && !start.failure && <Loading />}
        {check && (
          <AnalysisStatus
            analysis={check}
            label={t('Solving for the recorded days')}
            canCancel={canAnalyse}
          />
        )}
        {check?.redesign && <Saving drift={drift} redesign={check.redesign} />}
      </Stack>
    </Card>
  );
}

type Result = NonNullable<DriftCheckUpdatedSubscription['analysisUpdated']['redesign']>;

function Saving({ drift: { blueprint }, redesign }: { drift: Drift; redesign: Result }) {
  const { definition: clinic, agenda, savingMinutes, heldOutMinutes, material, beyondNoise } = redesign;
  const verdict = !material
    ? t('That is too little to be worth a change.')
    : beyondNoise
      ? t('That is material, and more than chance explains.')
      : t('That could still be chance: more clinic days will tell.');
  const inForce = { agenda: redesign.currentAgenda };
  return (
    <>
      <p>
        {t.rich('<strong>{saving} a clinic day</strong> in waiting, overtime and idle time, weighted.', {
          saving: formatMinutes(savingMinutes),
        })}{' '}
        {verdict}
      </p>
      <MeasureStats
        clinic={clinic}
        evaluation={redesign.evaluation}
        blueprint={{ agenda }}
        before={{
          name: t('the version in force (version {version}), on such days', { version: blueprint.version }),
          evaluation: redesign.currentEvaluation,
          blueprint: inForce,
        }}
      />
      <Details summary={t('The redesign, and how sure this is')}>
        <p>
          {t(
            'Made from half of the days and played on the other half, both ways round, a redesign saved {saving} a day (95% interval {range} min).',
            { saving: formatMinutes(heldOutMinutes.mean), range: formatRange(heldOutMinutes, 1, 0) },
          )}
        </p>
        <AgendaGrid clinic={clinic} blueprint={{ agenda }} before={inForce} label={t('Redesign')} />
      </Details>
    </>
  );
}

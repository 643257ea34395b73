import { Scale } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { measuredBefore } from '@/features/clinics/figures.ts';
import { isUnderWay } from '@/features/solves/solve-status.tsx';
import { describeWeights } from '@/features/weight-profiles/weight-fields.tsx';
import { graphql } from '@/generated';
import { formatDateTime, href, setParams, useAction, useParam } from '@/lib';
import {
  AgendaGrid,
  Button,
  Card,
  EmptyState,
  LinkButton,
  MeasureStats,
  Row,
  Stack,
  Text,
  toastFailure,
} from '@/ui';
import { t } from '../nl.ts';
import { CurrentStudy, OutdatedNotice, type Study, StudyStatus } from '../study.tsx';
import { type Point, pointsOf } from './points.ts';
import { TradeOffChart } from './trade-off-chart.tsx';

const START_TRADE_OFF = graphql(`
  mutation StartTradeOff($clinicId: ID!) {
    startTradeOff(clinicId: $clinicId) {
      __typename
      ... on Study { id }
      ... on Error { message }
    }
  }
`);

const DRAFT_TRADE_OFF = graphql(`
  mutation DraftTradeOff($solveId: ID!) {
    draftTradeOff(solveId: $solveId) {
      __typename
      ... on Blueprint { id }
      ... on Error { message }
    }
  }
`);

export function TradeOffsPage() {
  const { canPlan } = useClinic();
  const empty = (
    <Card>
      <EmptyState
        icon={Scale}
        title={t('See what less waiting costs')}
        action={canPlan && <StartButton first />}
      >
        {t(
          'Holding more places shortens the wait and leaves more of them empty. This solves the clinic under every weight profile and a spread of others, so that the department can choose a result without first agreeing on weights.',
        )}{' '}
        {!canPlan && t('A planner can start it.')}
      </EmptyState>
    </Card>
  );
  return (
    <CurrentStudy kind="TRADE_OFF" empty={empty}>
      {(study) => <TradeOffs study={study} />}
    </CurrentStudy>
  );
}

function StartButton({ first }: { first?: boolean }) {
  const clinicId = useClinic().id;
  const { run, pending } = useAction(START_TRADE_OFF, { onFailure: toastFailure });
  async function start() {
    const study = await run({ clinicId });
    if (study) setParams({ study: study.id, point: null });
  }
  return (
    <Button variant={first ? 'primary' : 'secondary'} isPending={pending} onPress={start}>
      {first ? t('Explore trade-offs') : t('Explore again')}
    </Button>
  );
}

function TradeOffs({ study }: { study: Study }) {
  const { canPlan } = useClinic();
  const chosen = useParam('point');
  const points = pointsOf(study);
  const selected = points.find(({ id }) => id === chosen) ?? points.find(({ kind }) => kind === 'solved');
  return (
    <Stack>
      {!isUnderWay(study.status) && (
        <Row justify="space-between">
          <Text>{t('Solved on {time}', { time: formatDateTime(study.createdAt) })}</Text>
          {canPlan && <StartButton />}
        </Row>
      )}
      <StudyStatus study={study} canCancel={canPlan} />
      <OutdatedNotice study={study} />
      {points.length > 0 && (
        <TradeOffChart
          points={points}
          selected={selected}
          onSelect={({ id }) => setParams({ study: study.id, point: id })}
        />
      )}
      {selected && <SelectedPoint point={selected} comparison={study.comparison} />}
    </Stack>
  );
}

function SelectedPoint({ point, comparison }: { point: Point; comparison: Study['comparison'] }) {
  const { canPlan } = useClinic();
  const router = useRouter();
  const { run, pending } = useAction(DRAFT_TRADE_OFF, { onFailure: toastFailure });
  const { label, clinic, agenda, evaluation, version } = point;
  const before = comparison?.fits && point.kind !== 'in-use' ? measuredBefore(comparison) : undefined;

  async function makeDraft() {
    const draft = await run({ solveId: point.id });
    if (draft) router.push(href('/blueprint', { id: draft.id }));
  }
  const action = version ? (
    <LinkButton href={href('/blueprint', { id: version.id })}>
      {t('Open version {version}', { version: version.version })}
    </LinkButton>
  ) : (
    canPlan && (
      <Button variant="primary" isPending={pending} onPress={makeDraft}>
        {t('Make this a draft')}
      </Button>
    )
  );
  const description =
    point.kind === 'solved' && t('Weights: {weights}.', { weights: describeWeights(clinic.weights) });
  return (
    <Card title={label} description={description || undefined} actions={action}>
      <Stack>
        <MeasureStats clinic={clinic} evaluation={evaluation} blueprint={{ agenda }} before={before} />
        <AgendaGrid clinic={clinic} blueprint={{ agenda }} before={before?.blueprint} />
      </Stack>
    </Card>
  );
}

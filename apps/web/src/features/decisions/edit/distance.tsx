import { type BlueprintAgenda, regularAppointments } from '@clinic-blueprint/solver/clinic';
import { useEffect, useEffectEvent } from 'react';
import type { CurrentBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import type { QuickFiguresFragment } from '@/generated/graphql.ts';
import { formatChange, formatMinutes, formatNumber, formatPercent, refreshAfter, useData } from '@/lib';
import {
  Button,
  Details,
  FailureNotice,
  Loaded,
  leadingCost,
  leadingFigures,
  Row,
  Table,
  Text,
  weightedMinutes,
} from '@/ui';
import { StudyStatus } from '../study.tsx';
import { t } from './nl.ts';
import { useCompletion } from './use-completion.ts';

const BEST_SOLVE = graphql(`
  query BestSolve($blueprintId: ID!) {
    bestSolve(blueprintId: $blueprintId) {
      result { agenda optimal evaluation { ...QuickFigures } }
    }
  }
`);

const ROWS = [
  { key: 'waitPerPatient', label: t('Wait per patient') },
  { key: 'overtime', label: t('Overtime per day') },
  { key: 'idle', label: t('Idle time per day') },
] as const;

interface DistanceProps {
  blueprint: CurrentBlueprint;
  shown: { agenda: BlueprintAgenda; evaluation: QuickFiguresFragment };
  canPlan: boolean;
}

/** How far an agenda is from the best blueprint, which is solved first if nobody has yet. */
export function Distance({ blueprint, shown, canPlan }: DistanceProps) {
  const query = useData(BEST_SOLVE, { blueprintId: blueprint.id });
  const best = query.data?.bestSolve?.result;
  const search = useCompletion(blueprint, () => refreshAfter('Study'));
  const needed = canPlan && query.data !== undefined && !best;
  const find = useEffectEvent(() => search.start({}, []));
  useEffect(() => {
    if (needed) void find();
  }, [needed]);

  if (!best) {
    return (
      <Loaded query={query}>
        {() => (
          <>
            {search.study && (
              <StudyStatus study={search.study} label={t('Looking for the best blueprint')} canCancel />
            )}
            <FailureNotice failure={search.failure} />
            {!canPlan && (
              <Text>{t('The distance from the best shows once a planner has solved the clinic.')}</Text>
            )}
            {canPlan && !search.busy && (
              <Row>
                <Button onPress={() => search.start({}, [])}>{t('Find the best')}</Button>
              </Row>
            )}
          </>
        )}
      </Loaded>
    );
  }

  const clinic = blueprint.definition;
  const cost = leadingCost(shown.evaluation);
  const saving = cost - leadingCost(best.evaluation);
  const minutes = weightedMinutes(clinic, saving);
  const name = best.optimal ? t('the best blueprint') : t('the best blueprint found');
  const amounts = { name, minutes: formatMinutes(Math.abs(minutes)), share: formatPercent(saving / cost, 1) };
  const verdict =
    Math.abs(minutes) < 0.05
      ? t('This is as good as {name}.', amounts)
      : minutes < 0
        ? t('This beats {name} by {minutes} a clinic day.', amounts)
        : t('Changing to {name} would save {minutes} a clinic day, or {share}.', amounts);
  const [own, theirs] = [leadingFigures(clinic, shown.evaluation), leadingFigures(clinic, best.evaluation)];
  const rows = [
    ...ROWS.map(({ key, label }) => ({
      label,
      best: formatMinutes(theirs[key]),
      change: `${formatChange(own[key] - theirs[key], 1)} min`,
    })),
    {
      label: t('Regular appointments'),
      best: formatNumber(regularAppointments(best)),
      change: formatChange(regularAppointments(shown) - regularAppointments(best)),
    },
  ];
  return (
    <Details summary={verdict}>
      <Table
        label={t('This agenda against the best')}
        rows={rows}
        columns={[
          { header: t('Figure'), cell: ({ label }) => label },
          { header: t('Best'), numeric: true, cell: (row) => row.best },
          { header: t('Difference'), numeric: true, cell: ({ change }) => change },
        ]}
      />
    </Details>
  );
}

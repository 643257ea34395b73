import type { Grid, Measures } from '@clinic-blueprint/solver/clinic';
import { regularAppointments } from '@clinic-blueprint/solver/clinic';
import { useEffect, useEffectEvent } from 'react';
import type { CurrentBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import { formatChange, formatMinutes, formatNumber, formatPercent, refresh, useData } from '@/lib';
import { Button, Details, FailureNotice, Loaded, Row, Table, Text, weightedMinutes } from '@/ui';
import { formatSlots, LOST_TIME } from '../minutes.ts';
import { StudyStatus } from '../study.tsx';
import { useCompletion } from './use-completion.ts';

const BEST_SOLVE = graphql(`
  query BestSolve($blueprintId: ID!) {
    bestSolve(blueprintId: $blueprintId) {
      result { regular optimal evaluation { expected { cost overtime waiting idle } } }
    }
  }
`);

interface DistanceProps {
  blueprint: CurrentBlueprint;
  regular: Grid;
  measures: Measures;
  canPlan: boolean;
}

/** How far a grid is from the best blueprint, which is solved first if nobody has yet. */
export function Distance({ blueprint, regular, measures, canPlan }: DistanceProps) {
  const query = useData(BEST_SOLVE, { blueprintId: blueprint.id });
  const best = query.data?.bestSolve?.result;
  const search = useCompletion(blueprint, refresh);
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
              <StudyStatus study={search.study} label="Looking for the best blueprint" canCancel />
            )}
            <FailureNotice failure={search.failure} />
            {!canPlan && <Text>The distance from the best shows once a planner has solved the clinic.</Text>}
            {canPlan && !search.busy && (
              <Row>
                <Button onPress={() => search.start({}, [])}>Find the best</Button>
              </Row>
            )}
          </>
        )}
      </Loaded>
    );
  }

  const clinic = blueprint.snapshot;
  const { expected } = best.evaluation;
  const saving = measures.cost - expected.cost;
  const minutes = weightedMinutes(clinic, saving);
  const name = best.optimal ? 'the best blueprint' : 'the best blueprint found';
  const verdict =
    Math.abs(minutes) < 0.05
      ? `This is as good as ${name}.`
      : minutes < 0
        ? `This beats ${name} by ${formatMinutes(-minutes)} a clinic day.`
        : `Changing to ${name} would save ${formatMinutes(minutes)} a clinic day, or ${formatPercent(saving / measures.cost, 1)}.`;
  const rows = [
    ...LOST_TIME.map(({ key, label }) => ({
      label,
      best: formatSlots(clinic, expected[key]),
      change: `${formatChange((measures[key] - expected[key]) * clinic.slotMinutes)} min`,
    })),
    {
      label: 'Regular appointments',
      best: formatNumber(regularAppointments(best)),
      change: formatChange(regularAppointments({ regular }) - regularAppointments(best)),
    },
  ];
  return (
    <Details summary={verdict}>
      <Table
        label="This grid against the best, per clinic day"
        rows={rows}
        columns={[
          { header: 'Per clinic day', cell: ({ label }) => label },
          { header: 'Best', numeric: true, cell: (row) => row.best },
          { header: 'Difference', numeric: true, cell: ({ change }) => change },
        ]}
      />
    </Details>
  );
}

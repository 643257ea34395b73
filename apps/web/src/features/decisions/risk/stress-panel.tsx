import { useState } from 'react';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import type { StressTestUpdatedSubscription } from '@/generated/graphql.ts';
import { formatNumber, formatPercent, plural, setParams, useAction, useData, useLive, useParam } from '@/lib';
import {
  Button,
  Card,
  Details,
  DisciplineMeasures,
  FailureNotice,
  Form,
  NumberField,
  Row,
  Select,
  Stack,
  Stat,
  Stats,
  Table,
  Text,
} from '@/ui';
import { AnalysisStatus, useCanAnalyse } from '../analysis.tsx';
import { formatRange, formatSlots } from '../minutes.ts';

const STRESS_TESTS = graphql(`
  query StressTests($blueprintId: ID!) {
    stressTests(blueprintId: $blueprintId) { id settings { durationCv noShow days seed } }
  }
`);

const STRESS_TEST_UPDATED = graphql(`
  subscription StressTestUpdated($id: ID!) {
    analysisUpdated(id: $id) {
      ...AnalysisState
      simulation {
        waiting { mean low high }
        overtime { mean low high }
        idle { mean low high }
        regularWaiting { mean low high }
        npWaiting { mean low high }
        peakWaitingRoom { mean low high }
        peakWaitingRoomP90
        peakWaitingRoomMax
        disciplines { name expected: mean { waiting overtime idle } }
      }
    }
  }
`);

const START_STRESS_TEST = graphql(`
  mutation StartStressTest($blueprintId: ID!, $durationCv: Float, $noShow: Float, $days: Int, $seed: Int) {
    startStressTest(blueprintId: $blueprintId, durationCv: $durationCv, noShow: $noShow, days: $days, seed: $seed) {
      __typename
      ... on Analysis { id }
      ... on Error { message }
    }
  }
`);

export function StressPanel() {
  const blueprint = useBlueprint();
  const canAnalyse = useCanAnalyse(blueprint.clinic);
  const tests = useData(STRESS_TESTS, { blueprintId: blueprint.id }).data?.stressTests;
  const id = useParam('test') || tests?.[0]?.id;
  const live = useLive(STRESS_TEST_UPDATED, { id: id ?? '' }, { pause: !id, background: true });
  const test = live.data?.analysisUpdated;
  const options = (tests ?? []).flatMap(({ id: value, settings }) =>
    settings
      ? {
          value,
          label: `Variation ${formatPercent(settings.durationCv, 1)}, no-shows ${formatPercent(settings.noShow, 1)}, ${plural(settings.days, 'day')}, seed ${settings.seed}`,
        }
      : [],
  );
  return (
    <Card
      title="Stress test"
      description={`The figures above take every consultation to last ${blueprint.snapshot.slotMinutes} minutes and every regular patient to come. This plays many days on which they do not.`}
    >
      <Stack>
        {canAnalyse ? (
          <StressForm />
        ) : (
          tests?.length === 0 && <Text>A planner or a manager can run one.</Text>
        )}
        {id && options.length > 0 && (
          <Select
            label="Result of"
            width={420}
            options={options}
            value={id}
            onChange={(test) => setParams({ test })}
          />
        )}
        <FailureNotice failure={live.failure} />
        {test && <AnalysisStatus analysis={test} label="Playing clinic days" canCancel={canAnalyse} />}
        {test?.simulation && <StressResult simulation={test.simulation} />}
      </Stack>
    </Card>
  );
}

const FIELDS = [
  {
    key: 'durationCv',
    label: 'Variation in length',
    unit: '%',
    min: 0,
    max: 300,
    description: 'Coefficient of variation',
  },
  { key: 'noShow', label: 'No-shows', unit: '%', min: 0, max: 100, description: 'Of regular patients' },
  { key: 'days', label: 'Days to play', min: 2, max: 1_000_000 },
  { key: 'seed', label: 'Seed', min: 0, max: 2 ** 31 - 1 },
] as const;

function StressForm() {
  const blueprintId = useBlueprint().id;
  const start = useAction(START_STRESS_TEST);
  const [values, setValues] = useState<Record<string, number | undefined>>({
    durationCv: 30,
    noShow: 5,
    days: 10_000,
    seed: 1,
  });
  const fields = FIELDS.map((field) => {
    const { key, min, max } = field;
    const value = values[key] ?? Number.NaN;
    const whole = !('unit' in field);
    const valid = value >= min && value <= max && (!whole || Number.isInteger(value));
    const error = valid
      ? undefined
      : `Give a ${whole ? 'whole ' : ''}number from ${min} to ${formatNumber(max)}`;
    return { field, error, setting: whole ? value : value / 100 };
  });

  async function run() {
    if (fields.some(({ error }) => error)) return;
    const settings = Object.fromEntries(fields.map(({ field, setting }) => [field.key, setting]));
    const test = await start.run({ blueprintId, ...settings });
    if (test) setParams({ test: test.id });
  }

  return (
    <Form onSubmit={run}>
      <Row gap={3} align="start">
        {fields.map(({ field: { key, min, max, ...field }, error }) => (
          <NumberField
            key={key}
            {...field}
            width={160}
            value={values[key]}
            error={error}
            onChange={(value) => setValues({ ...values, [key]: value })}
          />
        ))}
      </Row>
      <FailureNotice failure={start.failure} />
      <Row>
        <Button type="submit" variant="primary" isPending={start.pending}>
          Run the stress test
        </Button>
      </Row>
    </Form>
  );
}

type Simulation = NonNullable<StressTestUpdatedSubscription['analysisUpdated']['simulation']>;

function StressResult({ simulation }: { simulation: Simulation }) {
  const { snapshot: clinic, evaluation } = useBlueprint();
  const { expected } = evaluation;
  const peak = simulation.peakWaitingRoom;
  const rows = [
    { label: 'Walk-ins waiting', ...simulation.waiting, undisturbed: expected.waiting },
    { label: 'Overtime', ...simulation.overtime, undisturbed: expected.overtime },
    { label: 'Idle time', ...simulation.idle, undisturbed: expected.idle },
    { label: 'Regular patients waiting', ...simulation.regularWaiting, undisturbed: 0 },
    { label: 'Waiting for an NP', ...simulation.npWaiting, undisturbed: 0 },
  ];
  return (
    <>
      <Table
        label="Stress test results"
        rows={rows}
        columns={[
          { header: 'Per clinic day', cell: ({ label }) => label },
          { header: 'Mean', numeric: true, cell: ({ mean }) => formatSlots(clinic, mean) },
          {
            header: '95% interval',
            numeric: true,
            cell: (row) =>
              `${formatRange(row, clinic.slotMinutes, row.mean * clinic.slotMinutes < 10 ? 1 : 0)} min`,
          },
          {
            header: 'Undisturbed',
            numeric: true,
            cell: ({ undisturbed }) => formatSlots(clinic, undisturbed),
          },
        ]}
      />
      <Stats>
        <Stat
          label="Peak in the waiting room"
          value={plural(peak.mean, 'patient')}
          note={`on average (95% interval ${formatRange(peak, 1, 1)})`}
        />
        <Stat
          label="Peak on a bad day"
          value={plural(simulation.peakWaitingRoomP90, 'patient')}
          note="nine days in ten have no more"
        />
        <Stat
          label="Peak on the worst day"
          value={plural(simulation.peakWaitingRoomMax, 'patient')}
          note="of all that were played"
        />
      </Stats>
      <Details summary="By discipline">
        <DisciplineMeasures clinic={clinic} evaluation={simulation} />
      </Details>
    </>
  );
}

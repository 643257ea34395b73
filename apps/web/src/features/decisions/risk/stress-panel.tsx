import { useState } from 'react';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { PUBLISHED_VARIATION } from '@/features/clinics/editor/typical.ts';
import { graphql } from '@/generated';
import { formatPercent, setParams, useAction, useData, useLive, useParam } from '@/lib';
import { Button, Card, Details, FailureNotice, Form, NumberField, Row, Select, Stack, Text } from '@/ui';
import { AnalysisStatus, useCanAnalyse } from '../analysis.tsx';
import { t } from '../nl.ts';
import { StressResult } from './stress-result.tsx';

const STRESS_TESTS = graphql(`
  query StressTests($blueprintId: ID!) {
    stressTests(blueprintId: $blueprintId) { id settings { durationCv noShow days seed } }
  }
`);

const STRESS_TEST_UPDATED = graphql(`
  subscription StressTestUpdated($id: ID!) {
    analysisUpdated(id: $id) {
      ...AnalysisState
      settings { noShow }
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
          label: t('Variation {spread}, no-shows {noShow}, {days, number} days, run {seed}', {
            spread: formatPercent(settings.durationCv, 1),
            noShow: formatPercent(settings.noShow, 1),
            days: settings.days,
            seed: settings.seed,
          }),
        }
      : [],
  );
  return (
    <Card
      title={t('Stress test')}
      description={t(
        'Plays many clinic days on which lengths vary and regular patients stay away, as much as you choose.',
      )}
    >
      <Stack>
        {canAnalyse ? (
          <StressForm />
        ) : (
          tests?.length === 0 && <Text>{t('A planner or a manager can run one.')}</Text>
        )}
        {id && options.length > 0 && (
          <Select
            label={t('Result of')}
            width={420}
            options={options}
            value={id}
            onChange={(test) => setParams({ test })}
          />
        )}
        <FailureNotice failure={live.failure} />
        {test && <AnalysisStatus analysis={test} label={t('Playing clinic days')} canCancel={canAnalyse} />}
        {test?.simulation && (
          <StressResult simulation={test.simulation} noShow={test.settings?.noShow ?? 0} />
        )}
      </Stack>
    </Card>
  );
}

const FIELDS = [
  {
    key: 'durationCv',
    label: t('Variation in length'),
    unit: '%',
    min: 0,
    max: 300,
    description: t('The typical deviation from the mean length, for every kind of consultation'),
  },
  { key: 'noShow', label: t('No-shows'), unit: '%', min: 0, max: 100, description: t('Of regular patients') },
  { key: 'days', label: t('Days to play'), min: 2, max: 1_000_000 },
  { key: 'seed', label: t('Seed'), min: 0, max: 2 ** 31 - 1 },
] as const;

const percent = (share: number) => Number((100 * share).toFixed(2));

function StressForm() {
  const { id: blueprintId, definition, clinic } = useBlueprint();
  const { cv, noShow } = definition.variation ?? clinic.definition.variation ?? PUBLISHED_VARIATION;
  const start = useAction(START_STRESS_TEST);
  const [values, setValues] = useState<Record<string, number | undefined>>({
    durationCv: percent(cv),
    noShow: percent(noShow),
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
      : whole
        ? t('Give a whole number from {min} to {max, number}', { min, max })
        : t('Give a number from {min} to {max, number}', { min, max });
    return { field, error, setting: whole ? value : value / 100 };
  });

  async function run() {
    if (fields.some(({ error }) => error)) return;
    const settings = Object.fromEntries(fields.map(({ field, setting }) => [field.key, setting]));
    const test = await start.run({ blueprintId, ...settings });
    if (test) setParams({ test: test.id });
  }

  const row = (shown: typeof fields) => (
    <Row gap={3} align="start">
      {shown.map(({ field: { key, min, max, ...field }, error }) => (
        <NumberField
          key={key}
          {...field}
          width={200}
          value={values[key]}
          error={error}
          onChange={(value) => setValues({ ...values, [key]: value })}
        />
      ))}
    </Row>
  );
  return (
    <Form onSubmit={run}>
      {row(fields.slice(0, 2))}
      <Details summary={t('Number of days and seed')} open={fields.slice(2).some(({ error }) => error)}>
        {row(fields.slice(2))}
      </Details>
      <FailureNotice failure={start.failure} />
      <Row>
        <Button type="submit" variant="primary" isPending={start.pending}>
          {t('Run the stress test')}
        </Button>
      </Row>
    </Form>
  );
}

import { clockTime, expandClinic, sum } from '@clinic-blueprint/solver/clinic';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import type { DayRiskFragment } from '@/generated/graphql.ts';
import { formatMinutes, formatNumber, formatPercent, useData } from '@/lib';
import {
  Columns,
  disciplineColour,
  Loaded,
  leadingFigures,
  Notice,
  nineInTen,
  Stack,
  Stat,
  Stats,
  Text,
  withSampleNote,
} from '@/ui';
import { Bars } from '../bars.tsx';
import { formatSlots } from '../minutes.ts';
import { t } from '../nl.ts';
import { StressPanel } from './stress-panel.tsx';

graphql(`
  fragment DayRisk on Risk {
    sampled
    overtimeChance
    waitingP90
    waitingDistribution
    disciplines { name overtimeChance queue }
  }
`);

const BAD_DAYS = graphql(`
  query BadDays($id: ID!) {
    blueprintPreview(blueprintId: $id) {
      risk { ...DayRisk realistic { ...DayRisk } }
    }
  }
`);

export function RiskPage() {
  const query = useData(BAD_DAYS, { id: useBlueprint().id });
  return (
    <Stack>
      <Loaded query={query}>
        {({ blueprintPreview }) =>
          blueprintPreview && <BadDays risk={blueprintPreview.risk.realistic ?? blueprintPreview.risk} />
        }
      </Loaded>
      <StressPanel />
    </Stack>
  );
}

const SHOWN_DAYS = 0.99;

const share = (value: number) => formatPercent(value, 1);

function BadDays({ risk }: { risk: DayRiskFragment }) {
  const { definition: clinic, evaluation } = useBlueprint();
  const { disciplines, waitingP90 } = risk;
  const waitingDistribution = risk.waitingDistribution.filter(
    (_, slots, all) => sum(all.slice(0, slots)) < SHOWN_DAYS,
  );
  const queues = disciplines.map(({ name, queue }, s) => ({
    label: name,
    colour: disciplineColour(s),
    values: queue,
  }));
  const figures = leadingFigures(clinic, evaluation);
  const { opens, closes } = expandClinic(clinic);
  const minutes = (slots: number) => formatNumber(slots * clinic.slotMinutes);
  return (
    <>
      <Text small>
        {figures.isRealistic
          ? t.rich('<strong>On real days</strong>, with the clinic’s variation.')
          : t.rich(
              '<strong>If every consultation runs on time.</strong> The stress test below shows days on which they do not.',
            )}
      </Text>
      <Stats>
        <Stat
          label={
            figures.isRealistic ? t('Days on which someone works over 15 min late') : t('Days with overtime')
          }
          value={formatPercent(figures.overtimeChance ?? risk.overtimeChance)}
          note={t('{time} of overtime a day on average', { time: formatMinutes(figures.overtime) })}
        />
        <Stat
          label={t('Wait per patient')}
          value={formatMinutes(figures.waitPerPatient)}
          note={
            figures.waitP90 === undefined
              ? t('on average')
              : withSampleNote(nineInTen(figures.waitP90), figures.isP90Sampled)
          }
        />
        <Stat
          label={t('Waiting on a bad day')}
          value={formatSlots(clinic, waitingP90)}
          note={t('all walk-ins together; nine days in ten have no more')}
        />
      </Stats>
      {risk.sampled && !figures.isRealistic && (
        <Notice>
          {t('This clinic has too many scenarios to visit, so these figures rest on a sample.')}
        </Notice>
      )}
      <Columns min={440}>
        <Bars
          title={t('Chance of overtime')}
          description={
            figures.isRealistic
              ? t('That someone works more than 15 minutes past their hours.')
              : t('That a walk-in is seen after closing time.')
          }
          xLabel={t('Discipline')}
          yLabel={t('Share of clinic days')}
          categories={disciplines.map(({ name }) => name)}
          colourOf={disciplineColour}
          series={[
            {
              label: t('Days with overtime'),
              colour: 'var(--accent)',
              values: disciplines.map((each) => each.overtimeChance),
            },
          ]}
          format={share}
        />
        <Bars
          title={t('A day’s waiting')}
          description={t('Up to the 99th percentile.')}
          xLabel={t('Waiting, all walk-ins together (minutes)')}
          yLabel={t('Share of clinic days')}
          categories={waitingDistribution.map((_, slots) => minutes(slots))}
          series={[{ label: t('Share of days'), colour: 'var(--accent)', values: waitingDistribution }]}
          mark={{ at: minutes(waitingP90), label: t('90th percentile') }}
          format={share}
        />
      </Columns>
      <Bars
        title={t('Expected queue')}
        description={t(
          'Walk-ins who have seen their NP and wait for a clinician. The clinic closes at {time}.',
          { time: clockTime(closes) },
        )}
        xLabel={t('Time')}
        yLabel={t('Patients waiting')}
        categories={queues[0]?.values.map((_, slot) => clockTime(opens + slot * clinic.slotMinutes)) ?? []}
        series={queues}
        stacked
        format={(patients) => formatNumber(patients, 2)}
      />
    </>
  );
}

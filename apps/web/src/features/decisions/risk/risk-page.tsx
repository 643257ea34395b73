import { slotTime, sum } from '@clinic-blueprint/solver/clinic';
import { useBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { graphql } from '@/generated';
import type { BadDaysQuery } from '@/generated/graphql.ts';
import { formatNumber, formatPercent, useData } from '@/lib';
import { Columns, disciplineColour, Loaded, Notice, Stack, Stat, Stats } from '@/ui';
import { Bars } from '../bars.tsx';
import { formatSlots } from '../minutes.ts';
import { StressPanel } from './stress-panel.tsx';

const BAD_DAYS = graphql(`
  query BadDays($id: ID!) {
    blueprintPreview(blueprintId: $id) {
      risk {
        sampled
        overtimeChance
        waitingP90
        waitingDistribution
        disciplines { name overtimeChance queue }
      }
    }
  }
`);

export function RiskPage() {
  const query = useData(BAD_DAYS, { id: useBlueprint().id });
  return (
    <Stack>
      <Loaded query={query}>
        {({ blueprintPreview }) => blueprintPreview && <BadDays risk={blueprintPreview.risk} />}
      </Loaded>
      <StressPanel />
    </Stack>
  );
}

const SHOWN_DAYS = 0.99;

const share = (value: number) => formatPercent(value, 1);

function BadDays({ risk }: { risk: NonNullable<BadDaysQuery['blueprintPreview']>['risk'] }) {
  const { snapshot: clinic, evaluation } = useBlueprint();
  const { disciplines, waitingP90 } = risk;
  const waitingDistribution = risk.waitingDistribution.filter(
    (_, slots, all) => sum(all.slice(0, slots)) < SHOWN_DAYS,
  );
  const queues = disciplines.map(({ name, queue }, s) => ({
    label: name,
    colour: disciplineColour(s),
    values: queue,
  }));
  const { waiting, overtime } = evaluation.expected;
  const minutes = (slots: number) => formatNumber(slots * clinic.slotMinutes);
  return (
    <>
      <Stats>
        <Stat
          label="Days with overtime"
          value={formatPercent(risk.overtimeChance)}
          note={`${formatSlots(clinic, overtime)} a day on average`}
        />
        <Stat
          label="Waiting on an average day"
          value={formatSlots(clinic, waiting)}
          note="all patients together"
        />
        <Stat
          label="Waiting on a bad day"
          value={formatSlots(clinic, waitingP90)}
          note="90th percentile: nine days in ten have no more"
        />
      </Stats>
      {risk.sampled && (
        <Notice>This clinic has too many scenarios to visit, so these figures rest on a sample.</Notice>
      )}
      <Columns min={440}>
        <Bars
          title="Chance of overtime"
          description="That a walk-in is seen after the last slot."
          xLabel="Discipline"
          yLabel="Share of clinic days"
          categories={disciplines.map(({ name }) => name)}
          colourOf={disciplineColour}
          series={[
            {
              label: 'Days with overtime',
              colour: 'var(--accent)',
              values: disciplines.map((each) => each.overtimeChance),
            },
          ]}
          format={share}
        />
        <Bars
          title="A day’s waiting"
          description="Up to the 99th percentile."
          xLabel="Waiting, all patients (minutes)"
          yLabel="Share of clinic days"
          categories={waitingDistribution.map((_, slots) => minutes(slots))}
          series={[{ label: 'Share of days', colour: 'var(--accent)', values: waitingDistribution }]}
          mark={{ at: minutes(waitingP90), label: '90th percentile' }}
          format={share}
        />
      </Columns>
      <Bars
        title="Expected queue"
        description={`Walk-ins who have seen their NP and wait for a clinician. Overtime starts at ${slotTime(clinic, clinic.slots + 2)}.`}
        xLabel="Time"
        yLabel="Patients waiting"
        categories={queues[0]?.values.map((_, t) => slotTime(clinic, t + 1)) ?? []}
        series={queues}
        stacked
        format={(patients) => formatNumber(patients, 2)}
      />
    </>
  );
}

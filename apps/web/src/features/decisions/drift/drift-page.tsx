import { History } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import type { ClinicDriftQuery } from '@/generated/graphql.ts';
import { formatNumber, formatPercent, href, plural, useData } from '@/lib';
import { Card, Columns, EmptyState, LinkButton, Loaded, Notice, Stack } from '@/ui';
import { Bars } from '../bars.tsx';
import { describeFlag } from './flag.ts';
import { Redesign } from './redesign.tsx';

const CLINIC_DRIFT = graphql(`
  query ClinicDrift($clinicId: ID!) {
    drift(clinicId: $clinicId) {
      blueprint { version regular }
      days
      daysNeeded
      meanPatients { assumed recorded }
      disciplines { name share { assumed recorded } }
      demand { patients share { assumed recorded } }
      check { id }
      flag { ...DriftReasons }
    }
  }
`);

export type Drift = NonNullable<ClinicDriftQuery['drift']>;

export function DriftPage() {
  const { id } = useClinic();
  const query = useData(CLINIC_DRIFT, { clinicId: id });
  const none = (
    <Card>
      <EmptyState
        icon={History}
        title="No blueprint is in force"
        action={<LinkButton href={href('/clinic/blueprints', { id })}>See the versions</LinkButton>}
      >
        Once a manager has approved one, this page compares the clinic days with what it assumed.
      </EmptyState>
    </Card>
  );
  return <Loaded query={query}>{({ drift }) => (drift ? <Report drift={drift} /> : none)}</Loaded>;
}

function Report({ drift }: { drift: Drift }) {
  const { blueprint, days, daysNeeded, meanPatients, disciplines, demand, flag } = drift;
  const seriesOf = (rows: { share: Drift['meanPatients'] }[]) => [
    {
      label: `Assumed by version ${blueprint.version}`,
      colour: 'var(--border-input)',
      values: rows.map(({ share }) => share.assumed),
    },
    { label: 'Recorded', colour: 'var(--accent)', values: rows.map(({ share }) => share.recorded ?? 0) },
  ];
  return (
    <Stack>
      {flag && (
        <Notice tone="warning" title="This clinic is due for a redesign">
          {describeFlag(flag)}
        </Notice>
      )}
      {days >= daysNeeded ? (
        <Redesign drift={drift} />
      ) : (
        <Card>
          <EmptyState icon={History} title="Too few clinic days to judge">
            {`It takes ${daysNeeded} past clinic days under version ${blueprint.version}, and there ${days === 1 ? 'is' : 'are'} ${days}. Each day that a scheduler lists patients for counts.`}
          </EmptyState>
        </Card>
      )}
      {days > 0 && (
        <Columns min={440}>
          <Bars
            title="Mix of patients"
            description={`Over ${plural(days, 'clinic day')} in the past year.`}
            xLabel="Discipline"
            yLabel="Share of patients"
            categories={disciplines.map(({ name }) => name)}
            series={seriesOf(disciplines)}
            format={(share) => formatPercent(share)}
          />
          <Bars
            title="Number of patients"
            description={`${formatNumber(meanPatients.recorded ?? 0, 1)} a day on average, where ${formatNumber(meanPatients.assumed, 1)} were assumed.`}
            xLabel="Patients on a clinic day"
            yLabel="Share of clinic days"
            categories={demand.map(({ patients }) => String(patients))}
            series={seriesOf(demand)}
            format={(share) => formatPercent(share)}
          />
        </Columns>
      )}
    </Stack>
  );
}

import { History } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import type { ClinicDriftQuery } from '@/generated/graphql.ts';
import { formatNumber, formatPercent, href, useData } from '@/lib';
import { Card, Columns, EmptyState, LinkButton, Loaded, Notice, Stack } from '@/ui';
import { Bars } from '../bars.tsx';
import { t } from '../nl.ts';
import { describeFlag } from './flag.ts';
import { Redesign } from './redesign.tsx';

const CLINIC_DRIFT = graphql(`
  query ClinicDrift($clinicId: ID!) {
    drift(clinicId: $clinicId) {
      blueprint { version }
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
        title={t('No blueprint is in force')}
        action={<LinkButton href={href('/clinic/blueprints', { id })}>{t('See the versions')}</LinkButton>}
      >
        {t('Once a manager has approved one, this page compares the clinic days with what it assumed.')}
      </EmptyState>
    </Card>
  );
  return <Loaded query={query}>{({ drift }) => (drift ? <Report drift={drift} /> : none)}</Loaded>;
}

function Report({ drift }: { drift: Drift }) {
  const { blueprint, days, daysNeeded, meanPatients, disciplines, demand, flag } = drift;
  const seriesOf = (rows: { share: Drift['meanPatients'] }[]) => [
    {
      label: t('Assumed by version {version}', { version: blueprint.version }),
      colour: 'var(--border-input)',
      values: rows.map(({ share }) => share.assumed),
    },
    { label: t('Recorded'), colour: 'var(--accent)', values: rows.map(({ share }) => share.recorded ?? 0) },
  ];
  return (
    <Stack>
      {flag && (
        <Notice tone="warning" title={t('This clinic is due for a redesign')}>
          {describeFlag(flag)}
        </Notice>
      )}
      {days >= daysNeeded ? (
        <Redesign drift={drift} />
      ) : (
        <Card>
          <EmptyState icon={History} title={t('Too few clinic days to judge')}>
            {t(
              'It takes {needed} past clinic days, and there {days, plural, one {is #} other {are #}}. Each day that a scheduler lists patients for counts.',
              { needed: daysNeeded, days },
            )}
          </EmptyState>
        </Card>
      )}
      {days > 0 && (
        <Columns min={440}>
          <Bars
            title={t('Mix of patients')}
            description={t(
              'Over {days, plural, one {# clinic day} other {# clinic days}} in the past year.',
              { days },
            )}
            xLabel={t('Discipline or pathway')}
            yLabel={t('Share of patients')}
            categories={disciplines.map(({ name }) => name)}
            series={seriesOf(disciplines)}
            format={(share) => formatPercent(share)}
          />
          <Bars
            title={t('Number of patients')}
            description={t('{recorded} a day on average, where {assumed} were assumed.', {
              recorded: formatNumber(meanPatients.recorded ?? 0, 1),
              assumed: formatNumber(meanPatients.assumed, 1),
            })}
            xLabel={t('Patients on a clinic day')}
            yLabel={t('Share of clinic days')}
            categories={demand.map(({ patients }) => String(patients))}
            series={seriesOf(demand)}
            format={(share) => formatPercent(share)}
          />
        </Columns>
      )}
    </Stack>
  );
}

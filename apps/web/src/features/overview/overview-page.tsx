import { expandClinic } from '@clinic-blueprint/solver/clinic';
import { CalendarRange } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { DriftNotice } from '@/features/clinics/drift-notice.tsx';
import { EnterScheduleButton } from '@/features/decisions/enter-schedule.tsx';
import { RecentSolves } from '@/features/solves/recent-solves.tsx';
import { graphql } from '@/generated';
import type { ClinicOverviewQuery } from '@/generated/graphql.ts';
import { formatDate, formatPercent, href, nodesOf, useData } from '@/lib';
import {
  AgendaGrid,
  Card,
  DisciplineName,
  EmptyState,
  LinkButton,
  Loaded,
  MeasureStats,
  Notice,
  Split,
  Table,
} from '@/ui';
import { t } from './nl.ts';

const OVERVIEW = graphql(`
  query ClinicOverview($id: ID!) {
    clinic(id: $id) {
      blueprintInForce {
        id
        version
        agenda
        definition
        effectiveFrom
        effectiveUntil
        outdatedBy
        decidedBy { name }
        evaluation { ...Figures }
        agendaToday
        evaluationToday { ...Figures }
      }
      comparison { kind fits blueprint { id status } }
      driftFlag { ...DriftWarning }
      blueprints(first: 1) {
        edges { node { id version status effectiveFrom baseline } }
      }
    }
  }
`);

type Overview = NonNullable<ClinicOverviewQuery['clinic']>;

/** A newer version on its way to being in force. */
function NextVersion({ blueprints }: Pick<Overview, 'blueprints'>) {
  const { today } = useClinic();
  const [latest] = nodesOf(blueprints);
  if (!latest || latest.baseline) return null;
  const { id, version, status, effectiveFrom } = latest;
  const state = {
    DRAFT: t('Version {version} is a draft, and has not been submitted for approval.', { version }),
    SUBMITTED: t('Version {version} is waiting for a manager’s approval.', { version }),
    APPROVED:
      effectiveFrom &&
      effectiveFrom > today &&
      t('Version {version} takes effect on {date}.', { version, date: formatDate(effectiveFrom) }),
    REJECTED: t('Version {version} was rejected.', { version }),
    WITHDRAWN: null,
  }[status];
  if (!state) return null;
  const open = (
    <LinkButton size="small" href={href('/blueprint', { id })}>
      {t('Open version {version}', { version })}
    </LinkButton>
  );
  return <Notice action={open}>{state}</Notice>;
}

function InForce({ blueprint }: { blueprint: NonNullable<Overview['blueprintInForce']> }) {
  const { id, version, agendaToday, evaluationToday, effectiveFrom, effectiveUntil, outdatedBy, decidedBy } =
    blueprint;
  const { id: clinicId, canPlan, definition } = useClinic();
  // While it fits, it is shown on the clinic as it is today: under today's names, and on real days once those are set.
  const { clinic, agenda, evaluation } =
    agendaToday && evaluationToday
      ? { clinic: definition, agenda: agendaToday, evaluation: evaluationToday }
      : { ...blueprint, clinic: blueprint.definition };
  const facts = [
    t('Version {version}', { version }),
    effectiveFrom && t('since {date}', { date: formatDate(effectiveFrom) }),
    effectiveUntil && t('until {date}', { date: formatDate(effectiveUntil) }),
    decidedBy && t('approved by {name}', { name: decidedBy.name }),
  ];
  return (
    <>
      {outdatedBy.length > 0 && (
        <Notice tone="warning" title={t('The clinic has changed since this blueprint was made')}>
          {outdatedBy.join('\n')}
        </Notice>
      )}
      <MeasureStats
        clinicId={canPlan && !definition.variation ? clinicId : undefined}
        clinic={clinic}
        evaluation={evaluation}
        blueprint={{ agenda }}
      />
      <Card
        title={t('Blueprint in force')}
        description={facts.filter(Boolean).join(', ')}
        actions={<LinkButton href={href('/blueprint', { id })}>{t('Open')}</LinkButton>}
      >
        <AgendaGrid label={t('Blueprint in force')} clinic={clinic} blueprint={{ agenda }} />
      </Card>
    </>
  );
}

function NoneInForce() {
  const { id, canPlan } = useClinic();
  return (
    <Card>
      <EmptyState
        icon={CalendarRange}
        title={t('No blueprint is in force')}
        action={
          canPlan && <LinkButton href={href('/clinic/edit', { id })}>{t('Check the set-up')}</LinkButton>
        }
      >
        {canPlan
          ? t(
              'Press Solve to work out which places to book and which to hold. Then submit the draft for a manager’s approval.',
            )
          : t('A planner makes one, and a manager approves it.')}
      </EmptyState>
    </Card>
  );
}

function PatientMix() {
  const { definition } = useClinic();
  const { disciplines, pathways } = expandClinic(definition);
  const rows = pathways
    .map((pathway, p) => ({ ...pathway, p }))
    .filter(({ share, p }) => share > 0 || p >= disciplines.length);
  return (
    <Card flush title={t('Where patients go')}>
      <Table
        label={t('Share of patients')}
        rows={rows}
        columns={[
          {
            header: t('Discipline or pathway'),
            cell: ({ name, p }) =>
              p < disciplines.length ? <DisciplineName index={p}>{name}</DisciplineName> : name,
          },
          { header: t('Share'), numeric: true, cell: ({ share }) => formatPercent(share) },
        ]}
      />
    </Card>
  );
}

export function OverviewPage() {
  const { id, definition, canPlan } = useClinic();
  const query = useData(OVERVIEW, { id });
  const inUse = query.data?.clinic?.comparison;
  const aside = (
    <>
      <PatientMix />
      {inUse?.kind === 'BASELINE' && inUse.fits && inUse.blueprint.status === 'DRAFT' ? (
        <LinkButton href={href('/blueprint', { id: inUse.blueprint.id })}>
          {t('Open the schedule in use today')}
        </LinkButton>
      ) : (
        canPlan && <EnterScheduleButton clinicId={id} definition={definition} />
      )}
      <RecentSolves clinicId={id} />
    </>
  );
  return (
    <Split aside={aside}>
      <Loaded query={query}>
        {({ clinic }) => (
          <>
            <DriftNotice clinicId={id} flag={clinic?.driftFlag} />
            {clinic && <NextVersion blueprints={clinic.blueprints} />}
            {clinic?.blueprintInForce ? <InForce blueprint={clinic.blueprintInForce} /> : <NoneInForce />}
          </>
        )}
      </Loaded>
    </Split>
  );
}

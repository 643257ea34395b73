import { disciplineShares } from '@clinic-blueprint/solver/clinic';
import { CalendarRange } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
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

const OVERVIEW = graphql(`
  query ClinicOverview($id: ID!) {
    clinic(id: $id) {
      blueprintInForce {
        id
        version
        regular
        snapshot
        effectiveFrom
        effectiveUntil
        outdatedBy
        decidedBy { name }
        evaluation { expected { overtime waiting idle } }
      }
      blueprints(first: 1) {
        edges { node { id version status effectiveFrom } }
      }
    }
  }
`);

type Overview = NonNullable<ClinicOverviewQuery['clinic']>;

/** A newer version on its way to being in force. */
function NextVersion({ blueprints }: Pick<Overview, 'blueprints'>) {
  const { today } = useClinic();
  const [latest] = nodesOf(blueprints);
  if (!latest) return null;
  const { id, version, status, effectiveFrom } = latest;
  const state = {
    DRAFT: 'is a draft, and has not been submitted for approval.',
    SUBMITTED: 'is waiting for a manager’s approval.',
    APPROVED: effectiveFrom && effectiveFrom > today && `takes effect on ${formatDate(effectiveFrom)}.`,
    REJECTED: 'was rejected.',
    WITHDRAWN: null,
  }[status];
  if (!state) return null;
  const open = (
    <LinkButton size="small" href={href('/blueprint', { id })}>
      Open version {version}
    </LinkButton>
  );
  return (
    <Notice action={open}>
      Version {version} {state}
    </Notice>
  );
}

function InForce({ blueprint }: { blueprint: NonNullable<Overview['blueprintInForce']> }) {
  const { id, version, snapshot, regular, effectiveFrom, effectiveUntil, outdatedBy, decidedBy } = blueprint;
  const facts = [
    `Version ${version}`,
    effectiveFrom && `since ${formatDate(effectiveFrom)}`,
    effectiveUntil && `until ${formatDate(effectiveUntil)}`,
    decidedBy && `approved by ${decidedBy.name}`,
  ];
  return (
    <>
      {outdatedBy.length > 0 && (
        <Notice tone="warning" title="The clinic has changed since this blueprint was made">
          {outdatedBy.join('\n')}
        </Notice>
      )}
      <MeasureStats clinic={snapshot} evaluation={blueprint.evaluation} blueprint={{ regular }} />
      <Card
        title="Blueprint in force"
        description={facts.filter(Boolean).join(', ')}
        actions={<LinkButton href={href('/blueprint', { id })}>Open</LinkButton>}
      >
        <AgendaGrid label="Blueprint in force" clinic={snapshot} blueprint={{ regular }} />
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
        title="No blueprint is in force"
        action={canPlan && <LinkButton href={href('/clinic/edit', { id })}>Check the set-up</LinkButton>}
      >
        {canPlan
          ? 'Press Solve to work out which places to book and which to hold. Then submit the draft for a manager’s approval.'
          : 'A planner makes one, and a manager approves it.'}
      </EmptyState>
    </Card>
  );
}

function PatientMix() {
  const { definition } = useClinic();
  const shares = disciplineShares(definition);
  return (
    <Card flush title="Where patients go">
      <Table
        label="Share of patients per discipline"
        rows={definition.disciplines}
        columns={[
          { header: 'Discipline', cell: ({ name }, s) => <DisciplineName index={s}>{name}</DisciplineName> },
          { header: 'Share', numeric: true, cell: (_, s) => formatPercent(shares[s] ?? 0) },
        ]}
      />
    </Card>
  );
}

export function OverviewPage() {
  const { id, definition, canPlan } = useClinic();
  const aside = (
    <>
      <PatientMix />
      {canPlan && <EnterScheduleButton clinicId={id} definition={definition} />}
      <RecentSolves clinicId={id} />
    </>
  );
  return (
    <Split aside={aside}>
      <Loaded query={useData(OVERVIEW, { id })}>
        {({ clinic }) => (
          <>
            {clinic && <NextVersion blueprints={clinic.blueprints} />}
            {clinic?.blueprintInForce ? <InForce blueprint={clinic.blueprintInForce} /> : <NoneInForce />}
          </>
        )}
      </Loaded>
    </Split>
  );
}

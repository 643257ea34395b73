import { graphql } from '@/generated';
import { href, nodesOf, useData } from '@/lib';
import { useViewer } from '@/shell';
import { Card, Link, LinkButton, Table } from '@/ui';
import { t } from './nl.ts';
import { OutdatedVersions } from './outdated-versions.tsx';
import { formatVersion, StandingBadge } from './standing.tsx';

graphql(`
  fragment Waiting on Blueprint {
    ...Standing
    id
    version
    name
    clinic { name }
  }
`);

const WAITING = graphql(`
  query WaitingBlueprints($departmentId: ID!, $planner: Boolean!) {
    submitted: blueprints(departmentId: $departmentId, status: [SUBMITTED], first: 10) {
      edges { node { ...Waiting } }
    }
    unfinished: blueprints(departmentId: $departmentId, status: [DRAFT, REJECTED], latestOnly: true, first: 10) @include(if: $planner) {
      edges { node { ...Waiting } }
    }
  }
`);

/** Proposals for a manager to decide; for a planner, also drafts to submit and rejections to answer. */
export function BlueprintsHome({ departmentId }: { departmentId: string }) {
  const { can } = useViewer();
  const [planner, manager] = [can('PLANNER', departmentId), can('MANAGER', departmentId)];
  const { data } = useData(WAITING, { departmentId, planner }, { pause: !planner && !manager });
  const lists = [
    { title: t('Blueprints to finish'), rows: nodesOf(data?.unfinished).filter(({ baseline }) => !baseline) },
    {
      title: manager ? t('Waiting for your decision') : t('Waiting for a manager'),
      rows: nodesOf(data?.submitted),
      actions: manager && (
        <LinkButton variant="primary" href="/inbox">
          {t('Open the inbox')}
        </LinkButton>
      ),
    },
  ];

  const cards = lists
    .filter(({ rows }) => rows.length > 0)
    .map(({ title, rows, actions }) => (
      <Card key={title} title={title} actions={actions} flush>
        <Table
          label={title}
          rows={rows}
          rowKey={({ id }) => id}
          columns={[
            {
              header: t('Blueprint'),
              cell: (row) => <Link href={href('/blueprint', { id: row.id })}>{formatVersion(row)}</Link>,
            },
            { header: t('Status'), numeric: true, cell: (row) => <StandingBadge blueprint={row} /> },
          ]}
        />
      </Card>
    ));
  return (
    <>
      {cards}
      {(planner || manager) && <OutdatedVersions departmentId={departmentId} />}
    </>
  );
}

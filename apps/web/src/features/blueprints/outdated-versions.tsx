import { graphql } from '@/generated';
import { href, useData } from '@/lib';
import { Card, Link, Table } from '@/ui';
import { t } from './nl.ts';
import { formatVersion } from './standing.tsx';

const OUTDATED = graphql(`
  query OutdatedBlueprints($departmentId: ID) {
    outdatedBlueprints(departmentId: $departmentId) { id version name outdatedBy clinic { name } }
  }
`);

const CHANGES_SHOWN = 3;

function describeChanges({ outdatedBy }: { outdatedBy: string[] }): string {
  const count = outdatedBy.length - CHANGES_SHOWN;
  // An added weekday comes last, and matters most.
  const shown = `${outdatedBy.slice(-CHANGES_SHOWN).join('; ')}.`;
  return count > 0 ? `${shown} ${t('And {count} more.', { count })}` : shown;
}

/** Tells planners and managers which versions in force their clinic has moved on from. */
export function OutdatedVersions({ departmentId }: { departmentId: string | undefined }) {
  const versions = useData(OUTDATED, { departmentId }).data?.outdatedBlueprints;
  if (!versions?.length) return null;
  const title = t('In force, but out of date');
  return (
    <Card flush title={title}>
      <Table
        label={title}
        rows={versions}
        rowKey={({ id }) => id}
        columns={[
          {
            header: t('Blueprint'),
            cell: (row) => <Link href={href('/blueprint', { id: row.id })}>{formatVersion(row)}</Link>,
          },
          { header: t('What has changed'), cell: describeChanges },
        ]}
      />
    </Card>
  );
}

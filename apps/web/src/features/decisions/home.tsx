import { graphql } from '@/generated';
import { href, useData } from '@/lib';
import { useViewer } from '@/shell';
import { Card, Link, Table } from '@/ui';
import { describeFlag } from './drift/flag.ts';
import { t } from './nl.ts';

const DRIFT_FLAGS = graphql(`
  query DriftFlags($departmentId: ID!) {
    driftFlags(departmentId: $departmentId) {
      ...DriftReasons
      clinic { id name }
    }
  }
`);

/** For planners and managers: the clinics that have drifted, or whose blueprint is a year old. */
export function DecisionsHome({ departmentId }: { departmentId: string }) {
  const { can } = useViewer();
  const concerned = can('PLANNER', departmentId) || can('MANAGER', departmentId);
  const flags = useData(DRIFT_FLAGS, { departmentId }, { pause: !concerned }).data?.driftFlags;
  if (!flags?.length) return null;
  return (
    <Card flush title={t('Due for a redesign')}>
      <Table
        label={t('Due for a redesign')}
        rows={flags}
        rowKey={({ clinic }) => clinic.id}
        columns={[
          {
            header: t('Clinic'),
            cell: ({ clinic }) => <Link href={href('/clinic/drift', { id: clinic.id })}>{clinic.name}</Link>,
          },
          { header: t('Why'), cell: describeFlag },
        ]}
      />
    </Card>
  );
}

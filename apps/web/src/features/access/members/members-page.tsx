import { Lock } from 'lucide-react';
import { AuditTrail } from '@/features/audit/audit-trail.tsx';
import { graphql } from '@/generated';
import { useData, usePage, useParam } from '@/lib';
import { useViewer } from '@/shell';
import { Card, EmptyState, Loaded, Page, Tabs } from '@/ui';
import { ApiKeys } from '../api-keys.tsx';
import { t } from '../nl.ts';
import { Groups } from './groups.tsx';
import { Members } from './members.tsx';
import { Privacy } from './privacy.tsx';

const DepartmentAuditQuery = graphql(`
  query DepartmentAudit($id: ID!, $first: Int, $after: String) {
    department(id: $id) {
      auditTrail(first: $first, after: $after) {
        edges { node { ...AuditEntry } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function MembersPage() {
  const { department, can } = useViewer();
  const showsAudit = useParam('tab') === 'audit';
  if (!department || !can('MANAGER')) {
    return (
      <Page title={t('Members')}>
        <EmptyState icon={Lock} title={t('This page is for managers')}>
          {t('Ask a manager of your department to change who has which role.')}
        </EmptyState>
      </Page>
    );
  }
  const tabs = [
    { label: t('People and keys'), href: '/members', current: !showsAudit },
    { label: t('Audit trail'), href: '/members?tab=audit', current: showsAudit },
  ];
  return (
    <Page title={t('Members')} description={department.name} tabs={<Tabs label={t('Members')} tabs={tabs} />}>
      {showsAudit ? (
        <DepartmentAudit id={department.id} />
      ) : (
        <>
          <Members departmentId={department.id} />
          <Groups departmentId={department.id} />
          <Privacy departmentId={department.id} />
          <Card
            title={t('API keys')}
            description={t('Members make keys on their account page. You can revoke any of them.')}
            flush
          >
            <ApiKeys departmentId={department.id} />
          </Card>
        </>
      )}
    </Page>
  );
}

function DepartmentAudit({ id }: { id: string }) {
  const query = useData(DepartmentAuditQuery, { id, ...usePage() });
  return (
    <Loaded query={query}>
      {({ department }) => department && <AuditTrail trail={department.auditTrail} />}
    </Loaded>
  );
}

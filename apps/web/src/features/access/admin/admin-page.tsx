import { Lock } from 'lucide-react';
import { AuditTrail } from '@/features/audit/audit-trail.tsx';
import { graphql } from '@/generated';
import { href, useData, usePage, useParam } from '@/lib';
import { useViewer } from '@/shell';
import { EmptyState, Loaded, NotFound, Page, Tabs } from '@/ui';
import { Members } from '../members/members.tsx';
import { Departments, DepartmentsQuery } from './departments.tsx';
import { People } from './people.tsx';

const AdministrationAuditQuery = graphql(`
  query AdministrationAudit($first: Int, $after: String) {
    administration {
      auditTrail(first: $first, after: $after) {
        edges { node { ...AuditEntry } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

const TABS = [
  { tab: '', label: 'People', Content: People },
  { tab: 'departments', label: 'Departments', Content: Departments },
  { tab: 'audit', label: 'Audit trail', Content: AdministrationAudit },
] as const;

export function AdminPage() {
  const { isAdministrator } = useViewer();
  const asked = useParam('tab');
  const departmentId = useParam('members');
  if (!isAdministrator) {
    return (
      <Page title="Administration">
        <EmptyState icon={Lock} title="This page is for administrators">
          Ask one to invite a colleague or to reset a password.
        </EmptyState>
      </Page>
    );
  }
  if (departmentId) return <DepartmentMembers id={departmentId} />;
  const shown = TABS.find(({ tab }) => tab === asked) ?? TABS[0];
  const tabs = TABS.map(({ tab, label }) => ({
    label,
    href: href('/admin', { tab }),
    current: tab === shown.tab,
  }));
  return (
    <Page title="Administration" tabs={<Tabs label="Administration" tabs={tabs} />}>
      <shown.Content />
    </Page>
  );
}

function DepartmentMembers({ id }: { id: string }) {
  const query = useData(DepartmentsQuery, {});
  return (
    <Loaded query={query}>
      {({ administration }) => {
        const department = administration.departments.find((each) => each.id === id);
        if (!department) return <NotFound what="department" />;
        return (
          <Page title={department.name} crumbs={[{ label: 'Departments', href: '/admin?tab=departments' }]}>
            <Members departmentId={id} />
          </Page>
        );
      }}
    </Loaded>
  );
}

function AdministrationAudit() {
  const query = useData(AdministrationAuditQuery, usePage());
  return (
    <Loaded query={query}>{({ administration }) => <AuditTrail trail={administration.auditTrail} />}</Loaded>
  );
}

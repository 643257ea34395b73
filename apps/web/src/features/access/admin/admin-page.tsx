import { Lock } from 'lucide-react';
import { AccessLog } from '@/features/audit/access-log.tsx';
import { WholeTrail } from '@/features/audit/whole-trail.tsx';
import { ReferencePatternCard } from '@/features/imports/reference-pattern-card.tsx';
import { href, useData, useParam } from '@/lib';
import { useViewer } from '@/shell';
import { EmptyState, Loaded, NotFound, Page, Stack, Tabs } from '@/ui';
import { Groups } from '../members/groups.tsx';
import { Members } from '../members/members.tsx';
import { t } from '../nl.ts';
import { Departments, DepartmentsQuery } from './departments.tsx';
import { People } from './people.tsx';
import { SignInPolicy } from './sign-in-policy.tsx';

const TABS = [
  { tab: '', label: t('People'), Content: People },
  { tab: 'departments', label: t('Departments'), Content: Departments },
  { tab: 'settings', label: t('Settings'), Content: Settings },
  { tab: 'access', label: t('Access log'), Content: AccessLog },
  { tab: 'audit', label: t('Audit trail'), Content: WholeTrail },
] as const;

export function AdminPage() {
  const { isAdministrator } = useViewer();
  const asked = useParam('tab');
  const departmentId = useParam('members');
  if (!isAdministrator) {
    return (
      <Page title={t('Administration')}>
        <EmptyState icon={Lock} title={t('This page is for administrators')}>
          {t('Ask one to invite a colleague or to reset a password.')}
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
    <Page title={t('Administration')} tabs={<Tabs label={t('Administration')} tabs={tabs} />}>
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
          <Page
            title={department.name}
            crumbs={[{ label: t('Departments'), href: '/admin?tab=departments' }]}
          >
            <Members departmentId={id} />
            <Groups departmentId={id} />
          </Page>
        );
      }}
    </Loaded>
  );
}

function Settings() {
  return (
    <Stack>
      <SignInPolicy />
      <ReferencePatternCard />
    </Stack>
  );
}

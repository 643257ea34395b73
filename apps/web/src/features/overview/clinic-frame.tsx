import { Archive, ArchiveRestore, Copy } from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { ClinicContext, CURRENT_CLINIC, useClinic } from '@/features/clinics/current-clinic.tsx';
import { describeClinic } from '@/features/clinics/describe.ts';
import { describeImpact, EDIT_IMPACT } from '@/features/clinics/impact.ts';
import { SolveButton } from '@/features/solves/solve-button.tsx';
import { graphql } from '@/generated';
import { href, useAction, useData, useParam } from '@/lib';
import { useFollowDepartment, useViewer } from '@/shell';
import {
  Badge,
  Button,
  FormDialog,
  Loaded,
  Menu,
  NotFound,
  Notice,
  Page,
  Tabs,
  Together,
  toast,
  toastFailure,
} from '@/ui';
import { t } from './nl.ts';

const SET_ARCHIVED = graphql(`
  mutation SetClinicArchived($id: ID!, $archived: Boolean!) {
    setClinicArchived(id: $id, archived: $archived) {
      __typename
      ... on Error { message }
    }
  }
`);

const TABS = [
  { label: t('Overview'), path: '/clinic' },
  { label: t('Set-up'), path: '/clinic/edit' },
  { label: t('Blueprints'), path: '/clinic/blueprints' },
  { label: t('Clinic days'), path: '/clinic/days' },
  { label: t('Trade-offs'), path: '/clinic/trade-offs' },
  { label: t('What if'), path: '/clinic/what-if' },
  { label: t('Drift'), path: '/clinic/drift' },
  { label: t('Files'), path: '/clinic/files' },
  { label: t('Audit trail'), path: '/clinic/audit' },
];

function PlannerActions() {
  const { id, name, archived, department } = useClinic();
  const router = useRouter();
  const [confirming, setConfirming] = useState(false);
  const setArchived = useAction(SET_ARCHIVED, { onFailure: toastFailure });

  const impact = useData(EDIT_IMPACT, { id, archived: true }, { pause: !confirming, background: true });
  const touched = impact.data?.clinic?.editImpact;

  async function toggleArchived() {
    if (await setArchived.run({ id, archived: !archived }))
      toast(archived ? t('Restored {name}', { name }) : t('Archived {name}', { name }));
    setConfirming(false);
  }

  if (archived) {
    return (
      <Button icon={ArchiveRestore} isPending={setArchived.pending} onPress={toggleArchived}>
        {t('Restore')}
      </Button>
    );
  }
  return (
    <>
      <SolveButton clinicId={id} departmentId={department.id} />
      <Menu
        label={t('More actions')}
        entries={[
          {
            label: t('Duplicate'),
            icon: Copy,
            onAction: () => router.push(href('/clinics/new', { copy: id })),
          },
          { label: t('Archive…'), icon: Archive, onAction: () => setConfirming(true) },
        ]}
      />
      {confirming && !impact.loading && (
        <FormDialog
          title={t('Archive {name}?', { name })}
          description={t(
            'It leaves the list of clinics and can no longer be changed. Its blueprints and history stay, and you can restore it.',
          )}
          submitLabel={t('Archive')}
          action={{ pending: setArchived.pending, failure: impact.failure }}
          onSubmit={toggleArchived}
          onClose={() => setConfirming(false)}
        >
          {touched && touched.patients > 0 && <Notice tone="warning">{describeImpact(touched)}</Notice>}
        </FormDialog>
      )}
    </>
  );
}

/** The heading and tabs of every page under `/clinic`, which get the clinic from `useClinic`. */
export function ClinicFrame({ children }: { children: ReactNode }) {
  const id = useParam('id');
  const currentPath = usePathname();
  const query = useData(CURRENT_CLINIC, { id });
  const { can } = useViewer();
  useFollowDepartment(query.data?.clinic?.department.id);
  const tabs = TABS.map(({ label, path }) => ({
    label,
    href: href(path, { id }),
    current: currentPath === path || (path !== '/clinic' && currentPath.startsWith(`${path}/`)),
  }));

  return (
    <Loaded query={query}>
      {({ clinic }) => {
        if (!clinic) return <NotFound what="clinic" />;
        const archived = clinic.archivedAt !== null;
        const isPlanner = can('PLANNER', clinic.department.id);
        return (
          <ClinicContext key={id} value={{ ...clinic, archived, canPlan: isPlanner && !archived }}>
            <Page
              title={clinic.name}
              crumbs={[{ label: t('Clinics'), href: '/clinics' }]}
              badges={archived && <Badge>{t('Archived')}</Badge>}
              description={describeClinic(clinic.definition)}
              actions={isPlanner && <PlannerActions />}
              tabs={<Tabs label={t('Clinic')} tabs={tabs} />}
            >
              <Together key={currentPath}>{children}</Together>
            </Page>
          </ClinicContext>
        );
      }}
    </Loaded>
  );
}

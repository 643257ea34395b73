import { Archive, ArchiveRestore, Copy } from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { ClinicContext, CURRENT_CLINIC, useClinic } from '@/features/clinics/current-clinic.tsx';
import { describeClinic } from '@/features/clinics/describe.ts';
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
  Page,
  Tabs,
  Together,
  toast,
  toastFailure,
} from '@/ui';

const SET_ARCHIVED = graphql(`
  mutation SetClinicArchived($id: ID!, $archived: Boolean!) {
    setClinicArchived(id: $id, archived: $archived) {
      __typename
      ... on Error { message }
    }
  }
`);

const TABS = {
  Overview: '/clinic',
  'Set-up': '/clinic/edit',
  Blueprints: '/clinic/blueprints',
  'Clinic days': '/clinic/days',
  'Trade-offs': '/clinic/trade-offs',
  'What if': '/clinic/what-if',
  Drift: '/clinic/drift',
  Files: '/clinic/files',
  'Audit trail': '/clinic/audit',
};

function PlannerActions() {
  const { id, name, archived, department } = useClinic();
  const router = useRouter();
  const [confirming, setConfirming] = useState(false);
  const setArchived = useAction(SET_ARCHIVED, { onFailure: toastFailure });

  async function toggleArchived() {
    if (await setArchived.run({ id, archived: !archived }))
      toast(`${archived ? 'Restored' : 'Archived'} ${name}`);
    setConfirming(false);
  }

  if (archived) {
    return (
      <Button icon={ArchiveRestore} isPending={setArchived.pending} onPress={toggleArchived}>
        Restore
      </Button>
    );
  }
  return (
    <>
      <SolveButton clinicId={id} departmentId={department.id} />
      <Menu
        label="More actions"
        entries={[
          { label: 'Duplicate', icon: Copy, onAction: () => router.push(href('/clinics/new', { copy: id })) },
          { label: 'Archive…', icon: Archive, onAction: () => setConfirming(true) },
        ]}
      />
      {confirming && (
        <FormDialog
          title={`Archive ${name}?`}
          description="It leaves the list of clinics and can no longer be changed. Its blueprints and history stay, and you can restore it."
          submitLabel="Archive"
          action={{ pending: setArchived.pending }}
          onSubmit={toggleArchived}
          onClose={() => setConfirming(false)}
        />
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
  const tabs = Object.entries(TABS).map(([label, path]) => ({ label, href: href(path, { id }) }));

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
              crumbs={[{ label: 'Clinics', href: '/clinics' }]}
              badges={archived && <Badge>Archived</Badge>}
              description={describeClinic(clinic.definition)}
              actions={isPlanner && <PlannerActions />}
              tabs={<Tabs label="Clinic" tabs={tabs} />}
            >
              <Together key={currentPath}>{children}</Together>
            </Page>
          </ClinicContext>
        );
      }}
    </Loaded>
  );
}

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { href, useData, useParam } from '@/lib';
import { useFollowDepartment } from '@/shell';
import { Loaded, NotFound, Page, Tabs, Together } from '@/ui';
import { BlueprintActions } from './actions.tsx';
import { BlueprintContext, CURRENT_BLUEPRINT, type CurrentBlueprint } from './current-blueprint.tsx';
import { t } from './nl.ts';
import { StandingBadge } from './standing.tsx';

/** The heading, actions and tabs around every page of one version. Printed pages have none. */
export function BlueprintFrame({ children }: { children: ReactNode }) {
  return usePathname().endsWith('/print') ? children : <LoadedFrame>{children}</LoadedFrame>;
}

function LoadedFrame({ children }: { children: ReactNode }) {
  const query = useData(CURRENT_BLUEPRINT, { id: useParam('id') });
  return (
    <Loaded query={query}>
      {({ blueprint }) =>
        blueprint ? (
          <BlueprintContext key={blueprint.id} value={blueprint}>
            <Frame blueprint={blueprint}>{children}</Frame>
          </BlueprintContext>
        ) : (
          <NotFound what="blueprint" />
        )
      }
    </Loaded>
  );
}

function Frame({ blueprint, children }: { blueprint: CurrentBlueprint; children: ReactNode }) {
  const { id, version, name, clinic } = blueprint;
  const path = usePathname();
  useFollowDepartment(clinic.department.id);
  return (
    <Page
      title={t('Blueprint version {version}', { version })}
      description={name || undefined}
      badges={<StandingBadge blueprint={blueprint} />}
      crumbs={[
        { label: t('Clinics'), href: '/clinics' },
        { label: clinic.name, href: href('/clinic/blueprints', { id: clinic.id }) },
      ]}
      actions={!clinic.archivedAt && <BlueprintActions blueprint={blueprint} />}
      tabs={
        <Tabs
          label={t('Blueprint')}
          tabs={[
            { label: t('Agenda'), href: href('/blueprint', { id }) },
            { label: t('Edit by hand'), href: href('/blueprint/edit', { id }) },
            { label: t('Bad days'), href: href('/blueprint/risk', { id }) },
            { label: t('Print and export'), href: href('/blueprint/export', { id }) },
          ]}
        />
      }
    >
      <Together key={path}>{children}</Together>
    </Page>
  );
}

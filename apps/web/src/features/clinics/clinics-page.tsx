import { NoDepartment, useViewer } from '@/shell';
import { ArchiveTabs, Card, Page, useShowsArchived } from '@/ui';
import { ClinicList, NewClinicButton } from './clinic-list.tsx';
import { t } from './nl.ts';

export function ClinicsPage() {
  const { department, can } = useViewer();
  const archived = useShowsArchived();
  return (
    <Page title={t('Clinics')} actions={can('PLANNER') && <NewClinicButton />} tabs={<ArchiveTabs />}>
      <Card flush>
        {department ? <ClinicList departmentId={department.id} archived={archived} /> : <NoDepartment />}
      </Card>
    </Page>
  );
}

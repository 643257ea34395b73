import { BlueprintsHome } from '@/features/blueprints/home.tsx';
import { ClinicDaysHome } from '@/features/clinic-days/home.tsx';
import { ClinicList } from '@/features/clinics/clinic-list.tsx';
import { DecisionsHome } from '@/features/decisions/home.tsx';
import { formatDate, today } from '@/lib';
import { NoDepartment, useViewer } from '@/shell';
import { Card, Page, Together } from '@/ui';
import { t } from './nl.ts';

/** What needs the viewer now, most pressing first, and then their department's clinics. */
export function HomePage() {
  const { department } = useViewer();
  return (
    <Page title={t('Home')} description={formatDate(today(), { weekday: true })}>
      {department ? (
        <Together key={department.id}>
          <ClinicDaysHome departmentId={department.id} />
          <BlueprintsHome departmentId={department.id} />
          <DecisionsHome departmentId={department.id} />
          <Card flush title={t('Clinics')}>
            <ClinicList departmentId={department.id} />
          </Card>
        </Together>
      ) : (
        <Card>
          <NoDepartment />
        </Card>
      )}
    </Page>
  );
}

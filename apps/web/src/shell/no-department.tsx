import { Building2 } from 'lucide-react';
import { EmptyState, LinkButton } from '@/ui';
import { t } from './nl.ts';
import { useViewer } from './viewer.ts';

/** For a page about a department, when the viewer is in none. */
export function NoDepartment() {
  const { isAdministrator } = useViewer();
  return (
    <EmptyState
      icon={Building2}
      title={
        isAdministrator ? t('You administer this installation') : t('You are not a member of a department')
      }
      action={
        isAdministrator && (
          <LinkButton variant="primary" href="/admin">
            {t('Manage departments and people')}
          </LinkButton>
        )
      }
    >
      {isAdministrator
        ? t(
            'Clinics belong to departments, and only their members see them. Create a department and invite its people.',
          )
        : t('Ask your department’s manager or your administrator for a role.')}
    </EmptyState>
  );
}

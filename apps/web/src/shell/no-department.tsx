import { Building2 } from 'lucide-react';
import { EmptyState, LinkButton } from '@/ui';
import { useViewer } from './viewer.ts';

/** For a page about a department, when the viewer is in none. */
export function NoDepartment() {
  const { isAdministrator } = useViewer();
  return (
    <EmptyState
      icon={Building2}
      title={isAdministrator ? 'You administer this installation' : 'You are not a member of a department'}
      action={
        isAdministrator && (
          <LinkButton variant="primary" href="/admin">
            Manage departments and people
          </LinkButton>
        )
      }
    >
      {isAdministrator
        ? 'Clinics belong to departments, and only their members see them. Create a department and invite its people.'
        : 'Ask your department’s manager or your administrator for a role.'}
    </EmptyState>
  );
}

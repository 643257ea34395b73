import type { AccountStatus, Role } from '@/generated/graphql.ts';
import { Badge, Checkbox, FieldGroup, Row } from '@/ui';
import { t } from './nl.ts';

export const ROLES = [
  { value: 'VIEWER', label: t('Viewer'), description: t('Reads clinics, blueprints and day plans.') },
  { value: 'PLANNER', label: t('Planner'), description: t('Edits clinics, solves and submits blueprints.') },
  { value: 'MANAGER', label: t('Manager'), description: t('Approves blueprints and manages members.') },
  { value: 'SCHEDULER', label: t('Scheduler'), description: t('Enters patients and plans clinic days.') },
] as const satisfies { value: Role; label: string; description: string }[];

export const roleNames = (roles: readonly Role[]) =>
  ROLES.filter(({ value }) => roles.includes(value)).map(({ label }) => label);

export function RoleBadges({ roles }: { roles: readonly Role[] }) {
  return (
    <Row gap={1}>
      {roleNames(roles).map((name) => (
        <Badge key={name}>{name}</Badge>
      ))}
    </Row>
  );
}

export function RolesField(props: { value: Role[]; onChange: (roles: Role[]) => void; error?: string }) {
  const { value: roles, onChange, error } = props;
  return (
    <FieldGroup label={t('Roles')} error={error}>
      {ROLES.map(({ value, ...texts }) => (
        <Checkbox
          key={value}
          {...texts}
          isSelected={roles.includes(value)}
          onChange={(on) => onChange(on ? [...roles, value] : roles.filter((role) => role !== value))}
        />
      ))}
    </FieldGroup>
  );
}

export function StatusBadge({ status }: { status: AccountStatus }) {
  if (status === 'INVITED') return <Badge tone="warning">{t('Invited')}</Badge>;
  return status === 'ACTIVE' ? (
    <Badge tone="success">{t('Active')}</Badge>
  ) : (
    <Badge>{t('Deactivated')}</Badge>
  );
}

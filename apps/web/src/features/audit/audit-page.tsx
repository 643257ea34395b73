import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { setParams, useData, usePage, useParam } from '@/lib';
import { Checkbox, Loaded } from '@/ui';
import { AuditTrail } from './audit-trail.tsx';
import { t } from './nl.ts';

const CLINIC_AUDIT = graphql(`
  query ClinicAudit($id: ID!, $first: Int!, $after: String, $withoutClinicDays: Boolean) {
    clinic(id: $id) {
      auditTrail(first: $first, after: $after, withoutClinicDays: $withoutClinicDays) {
        edges { node { ...AuditEntry } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function AuditPage() {
  const withoutClinicDays = useParam('days') === 'hidden';
  const query = useData(
    CLINIC_AUDIT,
    { id: useClinic().id, withoutClinicDays, ...usePage(50) },
    { keepPrevious: true },
  );
  const filter = (
    <Checkbox
      label={t('Hide clinic days')}
      isSelected={withoutClinicDays}
      onChange={(hidden) => setParams({ days: hidden ? 'hidden' : null, after: null })}
    />
  );
  return (
    <Loaded query={query}>
      {({ clinic }) => clinic && <AuditTrail trail={clinic.auditTrail} filter={filter} />}
    </Loaded>
  );
}

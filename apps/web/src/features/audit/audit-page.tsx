import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { useData, usePage } from '@/lib';
import { Loaded } from '@/ui';
import { AuditTrail } from './audit-trail.tsx';

const CLINIC_AUDIT = graphql(`
  query ClinicAudit($id: ID!, $first: Int!, $after: String) {
    clinic(id: $id) {
      auditTrail(first: $first, after: $after) {
        edges { node { ...AuditEntry } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function AuditPage() {
  const query = useData(CLINIC_AUDIT, { id: useClinic().id, ...usePage(50) });
  return <Loaded query={query}>{({ clinic }) => clinic && <AuditTrail trail={clinic.auditTrail} />}</Loaded>;
}

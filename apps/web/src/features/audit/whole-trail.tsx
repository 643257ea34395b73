import { graphql } from '@/generated';
import { useData, usePage } from '@/lib';
import { Loaded } from '@/ui';
import { AuditTrail } from './audit-trail.tsx';
import { LogSearch, useLogSearch } from './log-search.tsx';
import { t } from './nl.ts';

const AdministrationAuditQuery = graphql(`
  query AdministrationAudit($search: String, $from: DateTime, $until: DateTime, $first: Int, $after: String) {
    administration {
      auditTrail(everything: true, search: $search, from: $from, until: $until, first: $first, after: $after) {
        edges { node { ...AuditEntry departmentName clinicName } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

/** The audit trail of the whole installation, for administrators. */
export function WholeTrail() {
  const query = useData(
    AdministrationAuditQuery,
    { ...useLogSearch(), ...usePage(50) },
    { keepPrevious: true },
  );
  return (
    <>
      <LogSearch file="audit-trail.csv" placeholder={t('Person, department, clinic or change')} />
      <Loaded query={query}>
        {({ administration }) => <AuditTrail trail={administration.auditTrail} />}
      </Loaded>
    </>
  );
}

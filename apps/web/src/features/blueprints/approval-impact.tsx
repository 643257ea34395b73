import { graphql } from '@/generated';
import { formatDate, formatList, useData } from '@/lib';
import { Notice } from '@/ui';
import { t } from './nl.ts';

const IMPACT = graphql(`
  query ApprovalImpact($id: ID!, $from: Date!) {
    blueprint(id: $id) { approvalImpact(from: $from) { patients days { date } } }
  }
`);

/** Says how many listed patients are planned anew when the version that holds from a date changes. */
export function ApprovalImpact({ id, from }: { id: string; from: string }) {
  const query = useData(IMPACT, { id, from }, { pause: !/^2\d{3}-\d\d-\d\d$/.test(from) });
  const impact = query.data?.blueprint?.approvalImpact;
  if (!from || !impact?.patients) return null;
  const dates = formatList(impact.days.map(({ date }) => formatDate(date)));
  return (
    <Notice tone="warning">
      {t(
        '{count, plural, one {# patient} other {# patients}} on the lists for {dates} will be planned anew.',
        { count: impact.patients, dates },
      )}
    </Notice>
  );
}

import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { graphql } from '@/generated';
import type { EditImpactQuery } from '@/generated/graphql.ts';
import { client, type Failure, formatDate, formatList, toFailure } from '@/lib';
import { t } from './nl.ts';

export const EDIT_IMPACT = graphql(`
  query EditImpact($id: ID!, $definition: ClinicFile, $archived: Boolean) {
    clinic(id: $id) {
      editImpact(definition: $definition, archived: $archived) { patients days { date } }
    }
  }
`);

export type Impact = NonNullable<EditImpactQuery['clinic']>['editImpact'];

/** Who would lose their day if the clinic were saved like this. Without an answer, nobody may assume that nobody does. */
export async function impactOf(
  id: string,
  definition: Clinic,
): Promise<{ impact?: Impact; failure?: Failure }> {
  const { data, error } = await client.query(EDIT_IMPACT, { id, definition }, { failFast: true });
  return data?.clinic ? { impact: data.clinic.editImpact } : { failure: toFailure(error) };
}

export const describeImpact = ({ patients, days }: Impact): string =>
  t(
    '{patients, plural, one {# patient is} other {# patients are}} on the list for {dates}. They lose that day, and the scheduler is asked to give them another.',
    { patients, dates: formatList(days.map(({ date }) => formatDate(date))) },
  );

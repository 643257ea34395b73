import { graphql } from '@/generated';
import { useAction, useData } from '@/lib';
import { Card, Checkbox, Loaded, toastFailure } from '@/ui';
import { t } from '../nl.ts';

const PrivacyQuery = graphql(`
  query DepartmentPrivacy($id: ID!) { department(id: $id) { id hidesReferences } }
`);

const HideReferences = graphql(`
  mutation HideReferences($departmentId: ID!, $hidden: Boolean!) {
    hideReferences(departmentId: $departmentId, hidden: $hidden) {
      __typename
      ... on Department { id hidesReferences }
      ... on Error { message }
    }
  }
`);

export function Privacy({ departmentId }: { departmentId: string }) {
  const change = useAction(HideReferences, { onFailure: toastFailure });
  return (
    <Card title={t('Patient data')}>
      <Loaded query={useData(PrivacyQuery, { id: departmentId })}>
        {({ department }) => (
          <Checkbox
            label={t('Hide patient references from viewers')}
            description={t(
              'Those who are only viewers then see “Patient 3”, and no tumour type: on pages, in downloads and through their API keys.',
            )}
            isSelected={department?.hidesReferences ?? false}
            onChange={(hidden) => change.run({ departmentId, hidden })}
          />
        )}
      </Loaded>
    </Card>
  );
}

import type { Clinic } from '@clinic-blueprint/solver/clinic';
import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { issueAt, nodesOf, sentence, setParams, useAction, useData } from '@/lib';
import { Button, Card, FailureNotice, Form, Menu, NumberField, Row, Table, Text } from '@/ui';
import { t } from '../nl.ts';
import { isReadable, type Lever, labelOf, leversOf, toInput, type Variant } from './variants.ts';

const MAX_VARIANTS = 5;

const OTHER_CLINICS = graphql(`
  query WhatIfClinics($departmentId: ID!) {
    clinics(departmentId: $departmentId, first: 100) { edges { node { id definition } } }
  }
`);

const START_WHAT_IF = graphql(`
  mutation StartWhatIf($clinicId: ID!, $variants: [WhatIfVariantInput!]!) {
    startWhatIf(clinicId: $clinicId, variants: $variants) {
      __typename
      ... on Study { id }
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

export function WhatIfForm() {
  const { id: clinicId, definition, department } = useClinic();
  const levers = leversOf(definition);
  const others = nodesOf(useData(OTHER_CLINICS, { departmentId: department.id }).data?.clinics);
  const start = useAction(START_WHAT_IF);
  const [variants, setVariants] = useState<Variant[]>([
    { key: 0, changes: [1] },
    { key: 1, changes: [undefined, -1] },
  ]);

  function update(next: Variant[]) {
    start.reset();
    setVariants(next);
  }
  const add = (other?: Clinic) =>
    update([...variants, { key: (variants.at(-1)?.key ?? 0) + 1, other, changes: [] }]);
  const full = variants.length >= MAX_VARIANTS;

  async function compare() {
    if (!variants.every(({ changes }) => changes.every(isReadable))) return;
    const study = await start.run({
      clinicId,
      variants: variants.map((variant) => toInput(variant, levers)),
    });
    if (study) setParams({ study: study.id });
  }

  const leverColumn = ({ label, path }: Lever, i: number) => ({
    header: label,
    cell: (variant: Variant, v: number) =>
      !variant.other && (
        <NumberField
          label={t('{label}, variant {number}', { label, number: v + 1 })}
          hideLabel
          inputMode="text"
          placeholder="0"
          width={72}
          value={variant.changes[i]}
          error={
            isReadable(variant.changes[i])
              ? issueAt(start.failure, 'variants', v, ...path)
              : t('Give a whole number')
          }
          onChange={(change) => {
            const changes = levers.map((_, j) => (j === i ? change : variant.changes[j]));
            update(variants.with(v, { ...variant, changes }));
          }}
        />
      ),
  });
  const faults = start.failure?.issues?.map(({ path, message }) => {
    const variant = variants[Number(path[1])];
    return variant ? `${labelOf(variant, levers)}: ${message}` : sentence(message);
  });

  return (
    <Card
      title={t('What if…')}
      description={t(
        'Give how many more, or with a minus sign how many fewer. Each variant is a copy: the clinic does not change.',
      )}
    >
      <Form onSubmit={compare}>
        <Table
          label={t('Variants')}
          rows={variants}
          rowKey={({ key }) => key}
          empty={<Text>{t('Add a variant to compare with the clinic.')}</Text>}
          columns={[
            { header: t('Variant'), cell: (variant) => labelOf(variant, levers) },
            ...levers.map(leverColumn),
            {
              header: t('Remove'),
              hideHeader: true,
              numeric: true,
              cell: (_, v) => (
                <Button
                  variant="ghost"
                  size="small"
                  icon={X}
                  aria-label={t('Remove variant {number}', { number: v + 1 })}
                  onPress={() => update(variants.toSpliced(v, 1))}
                />
              ),
            },
          ]}
        />
        <FailureNotice failure={faults ? { message: faults.join('. ') } : start.failure} />
        <Row>
          <Button
            type="submit"
            variant="primary"
            isPending={start.pending}
            isDisabled={variants.length === 0}
          >
            {t('Compare')}
          </Button>
          <Button icon={Plus} isDisabled={full} onPress={() => add()}>
            {t('Add a variant')}
          </Button>
          <Menu
            label={t('Add another clinic')}
            trigger={
              <Button icon={Plus} isDisabled={full}>
                {t('Add another clinic')}
              </Button>
            }
            entries={others.map(
              ({ id, definition: other }) =>
                id !== clinicId && { label: other.name, onAction: () => add(other) },
            )}
          />
        </Row>
      </Form>
    </Card>
  );
}

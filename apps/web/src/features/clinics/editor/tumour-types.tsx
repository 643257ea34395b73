import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus, Trash2 } from 'lucide-react';
import { Button, Card, type Column, ErrorText, NumberField, Table, TextField } from '@/ui';
import { t } from '../nl.ts';
import styles from './editor.module.css';
import { disciplineLabel, newKey, pathwayLabel, withRow } from './rows.ts';
import { Total } from './total.tsx';
import type { SectionProps, TumourTypeDraft } from './types.ts';

const nameOf = ({ name }: TumourTypeDraft, index: number) =>
  name.trim() || t('tumour type {number}', { number: index + 1 });

export function TumourTypes({ draft, update, errorAt }: SectionProps) {
  const { tumourTypes } = draft;
  const destinations = [
    ...draft.disciplines.map((discipline, s) => ({ ...discipline, label: disciplineLabel(discipline, s) })),
    ...draft.pathways.map((pathway, p) => ({ ...pathway, label: pathwayLabel(pathway, p) })),
  ];
  const change = (key: string, changes: Partial<TumourTypeDraft>) =>
    update({ tumourTypes: withRow(tumourTypes, key, changes) });
  const blank = { name: '', share: undefined, referrals: {} };

  const referralColumns = destinations.map(
    (destination): Column<TumourTypeDraft> => ({
      header: t('To {name}', { name: destination.label }),
      cell: (type, a) => (
        <NumberField
          hideLabel
          label={t('Referrals from {from} to {to}', { from: nameOf(type, a), to: destination.label })}
          unit="%"
          width={76}
          value={type.referrals[destination.key]}
          error={errorAt('tumourTypes', a, 'referrals', destination.name)}
          isInvalid={Boolean(errorAt('tumourTypes', a, 'referrals'))}
          onChange={(share) =>
            change(type.key, { referrals: { ...type.referrals, [destination.key]: share } })
          }
        />
      ),
    }),
  );

  return (
    <Card
      flush
      title={t('Tumour types')}
      description={t(
        'Each type’s share of all patients, and where its patients are referred. Each row of referrals adds up to 100%.',
      )}
    >
      <Table
        label={t('Tumour types')}
        rows={tumourTypes}
        rowKey={({ key }) => key}
        columns={[
          {
            header: t('Name'),
            cell: ({ key, name }, a) => (
              <TextField
                hideLabel
                label={t('Name of tumour type {number}', { number: a + 1 })}
                width={160}
                value={name}
                error={errorAt('tumourTypes', a, 'name')}
                onChange={(name) => change(key, { name })}
              />
            ),
          },
          {
            header: t('Share of patients'),
            cell: (type, a) => (
              <NumberField
                hideLabel
                label={t('Share of {name}', { name: nameOf(type, a) })}
                unit="%"
                width={76}
                value={type.share}
                error={errorAt('tumourTypes', a, 'share')}
                isInvalid={Boolean(errorAt('tumourTypes'))}
                onChange={(share) => change(type.key, { share })}
              />
            ),
          },
          ...referralColumns,
          {
            header: t('Referrals'),
            cell: ({ referrals }, a) => (
              <>
                <Total of={destinations.map(({ key }) => referrals[key])} />
                <ErrorText>{errorAt('tumourTypes', a, 'referrals')}</ErrorText>
              </>
            ),
          },
          {
            header: t('Remove'),
            hideHeader: true,
            width: 56,
            cell: (type, a) => (
              <Button
                variant="ghost"
                icon={Trash2}
                aria-label={t('Remove {name}', { name: nameOf(type, a) })}
                isDisabled={tumourTypes.length === 1}
                onPress={() => update({ tumourTypes: tumourTypes.filter((other) => other !== type) })}
              />
            ),
          },
        ]}
      />
      <div className={styles.footer}>
        <Button
          icon={Plus}
          isDisabled={tumourTypes.length >= LIMITS.tumourTypes}
          onPress={() => update({ tumourTypes: [...tumourTypes, { ...blank, key: newKey() }] })}
        >
          {t('Add tumour type')}
        </Button>
        <ErrorText>{errorAt('tumourTypes')}</ErrorText>
        <Total of={tumourTypes.map(({ share }) => share)} />
      </div>
    </Card>
  );
}

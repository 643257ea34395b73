import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus, Trash2 } from 'lucide-react';
import { Button, Card, type Column, ErrorText, NumberField, Table, TextField } from '@/ui';
import { labelOf, nextKey, type SectionProps, type TumourTypeDraft, withRow } from './draft.ts';
import styles from './editor.module.css';
import { Total } from './total.tsx';

const nameOf = ({ name }: TumourTypeDraft, index: number) => name.trim() || `tumour type ${index + 1}`;

export function TumourTypes({ draft, update, errorAt }: SectionProps) {
  const { tumourTypes, disciplines } = draft;
  if (!draft.byTumourType) return null;
  const change = (key: number, changes: Partial<TumourTypeDraft>) =>
    update({ tumourTypes: withRow(tumourTypes, key, changes) });
  const blank = { key: nextKey(tumourTypes), name: '', share: undefined, referrals: {} };

  const referralColumns = disciplines.map(
    (discipline, s): Column<TumourTypeDraft> => ({
      header: `To ${labelOf(discipline, s)}`,
      cell: (type, a) => (
        <NumberField
          hideLabel
          label={`Referrals from ${nameOf(type, a)} to ${labelOf(discipline, s)}`}
          unit="%"
          width={76}
          value={type.referrals[discipline.key]}
          error={errorAt('tumourTypes', a, 'referrals', discipline.name)}
          isInvalid={Boolean(errorAt('tumourTypes', a, 'referrals'))}
          onChange={(share) =>
            change(type.key, { referrals: { ...type.referrals, [discipline.key]: share } })
          }
        />
      ),
    }),
  );

  return (
    <Card
      flush
      title="Tumour types"
      description="Each type’s share of all patients, and where its patients are referred. Each row of referrals adds up to 100%."
    >
      <Table
        label="Tumour types"
        rows={tumourTypes}
        rowKey={({ key }) => key}
        columns={[
          {
            header: 'Name',
            cell: ({ key, name }, a) => (
              <TextField
                hideLabel
                label={`Name of tumour type ${a + 1}`}
                width={160}
                value={name}
                error={errorAt('tumourTypes', a, 'name')}
                onChange={(name) => change(key, { name })}
              />
            ),
          },
          {
            header: 'Share of patients',
            cell: (type, a) => (
              <NumberField
                hideLabel
                label={`Share of ${nameOf(type, a)}`}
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
            header: 'Referrals',
            cell: ({ referrals }, a) => (
              <>
                <Total of={disciplines.map(({ key }) => referrals[key])} />
                <ErrorText>{errorAt('tumourTypes', a, 'referrals')}</ErrorText>
              </>
            ),
          },
          {
            header: 'Remove',
            hideHeader: true,
            width: 56,
            cell: (type, a) => (
              <Button
                variant="ghost"
                icon={Trash2}
                aria-label={`Remove ${nameOf(type, a)}`}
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
          onPress={() => update({ tumourTypes: [...tumourTypes, blank] })}
        >
          Add tumour type
        </Button>
        <ErrorText>{errorAt('tumourTypes')}</ErrorText>
        <Total of={tumourTypes.map(({ share }) => share)} />
      </div>
    </Card>
  );
}

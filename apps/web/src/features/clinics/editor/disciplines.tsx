import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus, Trash2 } from 'lucide-react';
import { Button, Card, Choice, ErrorText, NumberField, Table, TextField } from '@/ui';
import { type DisciplineDraft, labelOf, nextKey, type SectionProps, withRow } from './draft.ts';
import styles from './editor.module.css';
import { Total } from './total.tsx';

const MIXES = [
  { value: 'discipline', label: 'By discipline' },
  { value: 'tumour-type', label: 'By tumour type' },
] as const;

export function Disciplines({ draft, update, errorAt }: SectionProps) {
  const { disciplines, tumourTypes, byTumourType } = draft;
  const change = (key: number, changes: Partial<DisciplineDraft>) =>
    update({ disciplines: withRow(disciplines, key, changes) });

  function add() {
    const blank = { name: '', clinicians: [1], overtimeClinicians: 1, fixedRegular: [], fixedHeld: [] };
    const key = nextKey(disciplines);
    update({ disciplines: [...disciplines, { ...blank, key, share: undefined, minRegular: undefined }] });
  }

  function remove(key: number) {
    update({
      disciplines: disciplines.filter((discipline) => discipline.key !== key),
      tumourTypes: tumourTypes.map((type) => ({
        ...type,
        referrals: { ...type.referrals, [key]: undefined },
      })),
    });
  }

  function chooseMix(mix: (typeof MIXES)[number]['value']) {
    const referrals = Object.fromEntries(disciplines.map(({ key, share }) => [key, share]));
    update({
      byTumourType: mix === 'tumour-type',
      tumourTypes: tumourTypes.length > 0 ? tumourTypes : [{ key: 0, name: '', share: 100, referrals }],
    });
  }

  return (
    <Card
      flush
      title="Disciplines"
      description="Whom the meeting refers patients to, and how often."
      actions={
        <Choice
          hideLabel
          label="Give shares"
          options={MIXES}
          value={byTumourType ? 'tumour-type' : 'discipline'}
          onChange={chooseMix}
        />
      }
    >
      <Table
        label="Disciplines"
        rows={disciplines}
        rowKey={({ key }) => key}
        columns={[
          {
            header: 'Name',
            cell: ({ key, name }, s) => (
              <TextField
                hideLabel
                label={`Name of discipline ${s + 1}`}
                value={name}
                error={errorAt('disciplines', s, 'name')}
                onChange={(name) => change(key, { name })}
              />
            ),
          },
          !byTumourType && {
            header: 'Share of patients',
            width: 160,
            cell: (discipline, s) => (
              <NumberField
                hideLabel
                label={`Share of ${labelOf(discipline, s)}`}
                unit="%"
                value={discipline.share}
                error={errorAt('disciplines', s, 'share')}
                isInvalid={Boolean(errorAt('disciplines'))}
                onChange={(share) => change(discipline.key, { share })}
              />
            ),
          },
          {
            header: 'Clinicians who can stay late',
            width: 200,
            cell: (discipline, s) => (
              <NumberField
                hideLabel
                label={`Clinicians of ${labelOf(discipline, s)} who can stay late`}
                value={discipline.overtimeClinicians}
                error={errorAt('disciplines', s, 'overtimeClinicians')}
                onChange={(overtimeClinicians) => change(discipline.key, { overtimeClinicians })}
              />
            ),
          },
          {
            header: 'Remove',
            hideHeader: true,
            width: 56,
            cell: (discipline, s) => (
              <Button
                variant="ghost"
                icon={Trash2}
                aria-label={`Remove ${labelOf(discipline, s)}`}
                isDisabled={disciplines.length === 1}
                onPress={() => remove(discipline.key)}
              />
            ),
          },
        ]}
      />
      <div className={styles.footer}>
        <Button icon={Plus} isDisabled={disciplines.length >= LIMITS.disciplines} onPress={add}>
          Add discipline
        </Button>
        <ErrorText>{errorAt('disciplines')}</ErrorText>
        {!byTumourType && <Total of={disciplines.map(({ share }) => share)} />}
      </div>
    </Card>
  );
}

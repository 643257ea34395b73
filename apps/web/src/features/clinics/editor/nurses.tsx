import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus } from 'lucide-react';
import { Button, Card, Choice, ErrorText, NumberField, Row } from '@/ui';
import { t } from '../nl.ts';
import styles from './editor.module.css';
import { PersonFields } from './person.tsx';
import { newKey, withoutRow, withRow } from './rows.ts';
import type { SectionProps } from './types.ts';

const NP_TIMES = [
  {
    value: 'after-board',
    label: t('After the tumour board'),
    description: t('The order of patients is chosen once it is known whom each must see.'),
  },
  {
    value: 'before-board',
    label: t('Before the tumour board'),
    description: t('For example by letter. Only the specialists’ places are chosen afterwards.'),
  },
] as const;

export function Nurses({ draft, update, errorAt }: SectionProps) {
  const { nps, talk } = draft;
  const add = () =>
    update({
      nps: [...nps, { key: newKey(), name: '', hours: nps.at(-1)?.hours ?? [{ from: '', until: '' }] }],
    });
  return (
    <Card
      title={t('Nurse practitioners')}
      description={t('Each patient first hears the diagnosis from a nurse practitioner (NP).')}
    >
      <NumberField
        label={t('Length of the talk')}
        unit="min"
        width={180}
        value={talk.booked}
        error={errorAt('npMinutes')}
        onChange={(booked) => update({ talk: { ...talk, booked } })}
      />
      <ul className={styles.people}>
        {nps.map((np, i) => (
          <PersonFields
            key={np.key}
            person={np}
            label={np.name.trim() || t('NP {number}', { number: i + 1 })}
            nameLabel={t('Name of NP {number}', { number: i + 1 })}
            step={draft.slotMinutes}
            errorAt={(...path) => errorAt('npStaff', i, ...path)}
            onChange={(changes) => update({ nps: withRow(nps, np.key, changes) })}
            onRemove={nps.length > 1 ? () => update({ nps: withoutRow(nps, np.key) }) : undefined}
          />
        ))}
      </ul>
      <Row>
        <Button icon={Plus} isDisabled={nps.length >= LIMITS.nursePractitioners} onPress={add}>
          {t('Add NP')}
        </Button>
        <ErrorText>{errorAt('npStaff')}</ErrorText>
      </Row>
      <Choice
        label={t('Patients are given their NP time')}
        options={NP_TIMES}
        value={draft.npTimes ?? 'after-board'}
        onChange={(npTimes) => update({ npTimes })}
      />
    </Card>
  );
}

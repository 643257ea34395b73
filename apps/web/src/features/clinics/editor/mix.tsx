import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Plus, Trash2 } from 'lucide-react';
import {
  Button,
  Card,
  Checkbox,
  Choice,
  DisciplineName,
  ErrorText,
  NumberField,
  Row,
  Select,
  Stack,
  Table,
  TextField,
} from '@/ui';
import { t } from '../nl.ts';
import styles from './editor.module.css';
import { disciplineLabel, newKey, pathwayLabel, withoutRow, withRow } from './rows.ts';
import { Total } from './total.tsx';
import { TumourTypes } from './tumour-types.tsx';
import type { Entry, PathwayDraft, SectionProps } from './types.ts';

const MIXES = [
  { value: 'discipline', label: t('By discipline') },
  { value: 'tumour-type', label: t('By tumour type') },
] as const;

/** A list for each specialist of a pathway, and one more to add another. */
function Specialists({
  pathway,
  p,
  draft,
  update,
  errorWithin,
}: SectionProps & { pathway: PathwayDraft; p: number }) {
  const change = (changes: Partial<PathwayDraft>) =>
    update({ pathways: withRow(draft.pathways, pathway.key, changes) });
  const known = draft.disciplines.map((discipline, s) => ({
    value: discipline.key,
    label: disciplineLabel(discipline, s),
  }));
  const lists = [...pathway.disciplines, ''].slice(0, LIMITS.specialists).map((chosen, i) => ({ chosen, i }));
  return (
    <Stack gap={1}>
      <Row>
        {lists.map(({ chosen, i }) => (
          <Select
            key={i}
            hideLabel
            label={t('Specialist {number} of {name}', { number: i + 1, name: pathwayLabel(pathway, p) })}
            width={150}
            value={chosen}
            options={[
              { value: '', label: i === 0 ? t('No specialist') : t('Nobody else') },
              ...known,
              ...(chosen && !known.some(({ value }) => value === chosen)
                ? [{ value: chosen, label: t('(removed)') }]
                : []),
            ]}
            onChange={(key) =>
              change({ disciplines: pathway.disciplines.toSpliced(i, 1, key).filter(Boolean) })
            }
          />
        ))}
        {pathway.disciplines.length > 1 && (
          <Checkbox
            label={t('In this order')}
            isSelected={pathway.order === 'listed'}
            onChange={(listed) => change({ order: listed ? 'listed' : undefined })}
          />
        )}
      </Row>
      <ErrorText>{errorWithin('pathways', p, 'disciplines')}</ErrorText>
    </Stack>
  );
}

export function Mix(props: SectionProps) {
  const { draft, update, errorAt } = props;
  const { disciplines, pathways, tumourTypes, byTumourType } = draft;
  const all = [...disciplines, ...pathways];

  const shareField = (
    name: string,
    value: Entry,
    error: string | undefined,
    onChange: (share: Entry) => void,
  ) => (
    <NumberField
      hideLabel
      label={t('Share of {name}', { name })}
      unit="%"
      width={90}
      isInvalid={Boolean(errorAt('disciplines'))}
      {...{ value, error, onChange }}
    />
  );
  const alone = disciplines.map((discipline, s) => ({
    key: discipline.key,
    name: <DisciplineName index={s}>{disciplineLabel(discipline, s)}</DisciplineName>,
    sees: t('This discipline only'),
    share: shareField(
      disciplineLabel(discipline, s),
      discipline.share,
      errorAt('disciplines', s, 'share'),
      (share) => update({ disciplines: withRow(disciplines, discipline.key, { share }) }),
    ),
    remove: null,
  }));
  const combined = pathways.map((pathway, p) => {
    const change = (changes: Partial<PathwayDraft>) =>
      update({ pathways: withRow(pathways, pathway.key, changes) });
    const name = pathwayLabel(pathway, p);
    return {
      key: pathway.key,
      name: (
        <TextField
          hideLabel
          label={t('Name of pathway {number}', { number: p + 1 })}
          placeholder={t('Name')}
          width={190}
          value={pathway.name}
          error={errorAt('pathways', p, 'name')}
          onChange={(name) => change({ name })}
        />
      ),
      sees: <Specialists {...props} pathway={pathway} p={p} />,
      share: shareField(name, pathway.share, errorAt('pathways', p, 'share'), (share) => change({ share })),
      remove: (
        <Button
          variant="ghost"
          icon={Trash2}
          aria-label={t('Remove {name}', { name })}
          onPress={() => update({ pathways: withoutRow(pathways, pathway.key) })}
        />
      ),
    };
  });

  function chooseMix(mix: (typeof MIXES)[number]['value']) {
    const referrals = Object.fromEntries(all.map(({ key, share }) => [key, share]));
    update({
      byTumourType: mix === 'tumour-type',
      tumourTypes:
        tumourTypes.length > 0 ? tumourTypes : [{ key: newKey(), name: '', share: 100, referrals }],
    });
  }
  const add = () =>
    update({ pathways: [...pathways, { key: newKey(), name: '', disciplines: [], share: undefined }] });

  return (
    <>
      <Card
        flush
        title={t('Where patients go')}
        description={t('Add a pathway for patients who see two or three specialists, or none.')}
        actions={
          <Choice
            hideLabel
            label={t('Give shares')}
            options={MIXES}
            value={byTumourType ? 'tumour-type' : 'discipline'}
            onChange={chooseMix}
          />
        }
      >
        <Table
          label={t('Where patients go')}
          rows={[...alone, ...combined]}
          rowKey={({ key }) => key}
          columns={[
            { header: t('Discipline or pathway'), width: 220, cell: ({ name }) => name },
            !byTumourType && { header: t('Share of patients'), width: 130, cell: ({ share }) => share },
            { header: t('After the NP they see'), cell: ({ sees }) => sees },
            { header: t('Remove'), hideHeader: true, width: 56, cell: ({ remove }) => remove },
          ]}
        />
        <div className={styles.footer}>
          <Button icon={Plus} isDisabled={pathways.length >= LIMITS.pathways} onPress={add}>
            {t('Add pathway')}
          </Button>
          <ErrorText>{errorAt('disciplines')}</ErrorText>
          {!byTumourType && <Total of={all.map(({ share }) => share)} />}
        </div>
      </Card>
      {byTumourType && <TumourTypes {...props} />}
    </>
  );
}

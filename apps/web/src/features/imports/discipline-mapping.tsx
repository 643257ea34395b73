import type { UnknownName } from '@clinic-blueprint/files';
import { NO_SPECIALIST, type Rename } from '@clinic-blueprint/files/choices';
import { FieldGroup, Row, Select } from '@/ui';
import { t } from './nl.ts';
import { FIELD_WIDTH } from './table-mapping.tsx';
import type { Choosing } from './use-preview.ts';

const optionsOf = (names: string[]) => [
  ...[...new Set(names)]
    .filter((name) => name !== NO_SPECIALIST)
    .map((name) => ({ value: name, label: name })),
  { value: NO_SPECIALIST, label: t('No specialist') },
];

/** Asks which of the clinic's disciplines or pathways each other name in the file stands for. */
export function DisciplineMapping(props: Choosing & { unknown: UnknownName[]; destinations: string[] }) {
  const { unknown, destinations, onChoose } = props;
  const { renames = [] } = props.choices;
  const names = [...new Set([...renames.map(({ from }) => from), ...unknown.map(({ name }) => name)])].sort();
  if (names.length === 0) return null;
  return (
    <FieldGroup
      label={t('Other names for disciplines')}
      description={t('Choose what each name in the file stands for.')}
    >
      <Row gap={3} align="start">
        {names.map((from) => {
          const rows = unknown.find(({ name }) => name === from)?.rows;
          const chosen = renames.find((rename) => rename.from === from)?.to;
          const others = renames.filter((rename) => rename.from !== from);
          return (
            <Select
              key={from}
              label={from}
              width={FIELD_WIDTH}
              description={rows && t('{rows, plural, one {# row} other {# rows}} not used', { rows })}
              options={[
                { value: '', label: t('None of these') },
                ...optionsOf(destinations.concat(chosen ?? [])),
              ]}
              value={chosen ?? ''}
              onChange={(to) => onChoose({ renames: to ? [...others, { from, to }] : others })}
            />
          );
        })}
      </Row>
    </FieldGroup>
  );
}

/** For a clinic that is still to be made: each name in the file is a discipline, or stands for another. */
export function OwnDisciplines({
  names,
  assumed,
  choices,
  onChoose,
}: Choosing & { names: UnknownName[]; assumed: Rename[] }) {
  const { renames = [] } = choices;
  const readAs = (name: string) => [...renames, ...assumed].find(({ from }) => from === name)?.to ?? name;
  const own = names.map(({ name }) => name).filter((name) => readAs(name) === name);
  if (names.length === 0) return null;

  function choose(from: string, to: string) {
    const others = [...renames, ...assumed].filter((rename) => rename.from !== from);
    onChoose({
      renames: [...others.map((rename) => (rename.to === from ? { ...rename, to } : rename)), { from, to }],
    });
  }

  return (
    <FieldGroup
      label={t('Disciplines in the file')}
      description={t('Each name becomes a discipline, unless it stands for another one.')}
    >
      <Row gap={3} align="start">
        {names.map(({ name, rows }) => (
          <Select
            key={name}
            label={name}
            width={FIELD_WIDTH}
            description={t('{rows, plural, one {# row} other {# rows}}', { rows })}
            options={[
              { value: name, label: t('A discipline') },
              ...optionsOf(own.filter((other) => other !== name)),
            ]}
            value={readAs(name)}
            onChange={(to) => choose(name, to)}
          />
        ))}
      </Row>
    </FieldGroup>
  );
}

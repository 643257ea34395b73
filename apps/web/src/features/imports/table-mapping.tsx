import type { TablePreview, UnknownName, UnusableRow } from '@clinic-blueprint/files';
import { formatNumber, plural, sentence } from '@/lib';
import { Badge, FieldGroup, Framed, Notice, Row, Select, Table, Text } from '@/ui';
import styles from './imports.module.css';
import type { Choices } from './use-preview.ts';

const FIELD_WIDTH = 190;

interface Choosing {
  choices: Choices;
  onChoose: (changes: Choices) => void;
}

function headerOptions({ headerRow, rows }: TablePreview) {
  const first = Array.from({ length: Math.min(30, rows.at(-1)?.number ?? 0) }, (_, i) => i + 1);
  return [...new Set([0, ...first, headerRow ?? 0, ...rows.map(({ number }) => number)])]
    .sort((a, b) => a - b)
    .map((number) => ({ value: String(number), label: number === 0 ? 'None' : `Row ${number}` }));
}

/** The first rows of a table as they were read, with the sheet, header row and columns to correct. */
export function TableMapping({ table, choices, onChoose }: Choosing & { table: TablePreview }) {
  const columns = table.columns.map(({ number, letter, heading }) => ({
    value: String(number),
    label: heading ? `${letter}: ${heading}` : `Column ${letter}`,
  }));
  return (
    <>
      <Row gap={3} align="start">
        {table.sheets.length > 1 && (
          <Select
            label="Sheet"
            width={FIELD_WIDTH}
            options={table.sheets.map((name) => ({ value: name, label: name }))}
            value={choices.sheet ?? table.sheet ?? ''}
            onChange={(sheet) => onChoose({ sheet, headerRow: undefined, columns: undefined })}
          />
        )}
        <Select
          label="Headings"
          width={110}
          options={headerOptions(table)}
          value={String(choices.headerRow ?? table.headerRow ?? 0)}
          onChange={(row) => onChoose({ sheet: table.sheet ?? undefined, headerRow: Number(row) })}
        />
        {table.fields.map(({ field, label, required, column }) => {
          const chosen = choices.columns?.[field];
          const value = String((chosen === undefined ? column : chosen) ?? '');
          return (
            <Select
              key={field}
              label={`${label} column`}
              width={FIELD_WIDTH}
              options={[{ value: '', label: required ? 'Choose…' : 'None' }, ...columns]}
              value={value}
              error={required && value === '' ? 'Choose its column.' : undefined}
              onChange={(number) =>
                onChoose({
                  sheet: table.sheet ?? undefined,
                  columns: { ...choices.columns, [field]: Number(number) || null },
                })
              }
            />
          );
        })}
      </Row>
      <Framed>
        <Table
          label="First rows of the file"
          rows={table.rows}
          columns={[
            { header: 'Row', width: 60, cell: ({ number }) => <Text>{number}</Text> },
            ...table.columns.map(({ number }, i) => {
              const used = table.fields.some(({ column }) => column === number);
              return {
                header: `${columns[i]?.label}${used ? '' : ' (not used)'}`,
                cell: ({ cells }: TablePreview['rows'][number]) =>
                  used ? cells[i] : <Text>{cells[i]}</Text>,
              };
            }),
          ]}
        />
      </Framed>
      <Text small>
        {table.format}, {plural(table.rowCount, 'row')}
        {table.rowCount > table.rows.length && `, of which the first ${table.rows.length} are shown`}.
      </Text>
      {table.notes.map((note) => (
        <Notice key={note} tone="warning">
          {sentence(note)}.
        </Notice>
      ))}
    </>
  );
}

/** Asks which of the clinic's disciplines each other name in the file stands for. */
export function DisciplineMapping(props: Choosing & { unknown: UnknownName[]; disciplines: string[] }) {
  const { unknown, disciplines, onChoose } = props;
  const { renames = [] } = props.choices;
  const names = [...new Set([...renames.map(({ from }) => from), ...unknown.map(({ name }) => name)])].sort();
  if (names.length === 0) return null;
  const options = [
    { value: '', label: 'None of these' },
    ...disciplines.map((name) => ({ value: name, label: name })),
  ];
  return (
    <FieldGroup
      label="Other names for disciplines"
      description="Choose the discipline that each name in the file stands for."
    >
      <Row gap={3} align="start">
        {names.map((from) => {
          const rows = unknown.find(({ name }) => name === from)?.rows;
          const others = renames.filter((rename) => rename.from !== from);
          return (
            <Select
              key={from}
              label={from}
              width={FIELD_WIDTH}
              description={rows ? `${plural(rows, 'row')} not used` : 'Used'}
              options={options}
              value={renames.find((rename) => rename.from === from)?.to ?? ''}
              onChange={(to) => onChoose({ renames: to ? [...others, { from, to }] : others })}
            />
          );
        })}
      </Row>
    </FieldGroup>
  );
}

export function UnusableRows({
  rows,
  count = rows.length,
}: {
  rows: Pick<UnusableRow, 'row' | 'cause'>[];
  count?: number;
}) {
  if (count === 0) return null;
  return (
    <>
      <Row>
        <Badge tone="warning">{plural(count, 'row')} cannot be used</Badge>
        {count > rows.length && <Text small>The first {formatNumber(rows.length)} are listed.</Text>}
      </Row>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section className={styles.unusable} aria-label="Unusable rows" tabIndex={0}>
        <Table
          label="Rows that cannot be used"
          rows={rows}
          columns={[
            { header: 'Row', width: 60, cell: ({ row }) => row },
            { header: 'Cause', cell: ({ cause }) => sentence(cause) },
          ]}
        />
      </section>
    </>
  );
}

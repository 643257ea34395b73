import type { TablePreview } from '@clinic-blueprint/files';
import { Details, Framed, Row, Select, Table, Text } from '@/ui';
import { t } from './nl.ts';
import type { Choosing } from './use-preview.ts';

export const FIELD_WIDTH = 190;

export const columnLabel = ({ letter, heading }: TablePreview['columns'][number]) =>
  heading ? `${letter}: ${heading}` : t('Column {letter}', { letter });

function headerOptions({ headerRow, rows }: TablePreview) {
  const first = Array.from({ length: Math.min(30, rows.at(-1)?.number ?? 0) }, (_, i) => i + 1);
  return [...new Set([0, ...first, headerRow ?? 0, ...rows.map(({ number }) => number)])]
    .sort((a, b) => a - b)
    .map((number) => ({
      value: String(number),
      label: number === 0 ? t('None') : t('Row {number}', { number }),
    }));
}

type Props = Choosing & { table: TablePreview };

function ColumnChoice({
  table,
  choices,
  onChoose,
  field,
  label,
  required,
  column,
}: Props & TablePreview['fields'][number]) {
  const chosen = choices.columns?.[field];
  const picked =
    typeof chosen === 'string' ? table.columns.find(({ heading }) => heading === chosen)?.number : chosen;
  const value = String((picked === undefined ? column : picked) ?? '');

  function choose(number: string) {
    // By heading where that is enough, so that the choice also holds for other sheets.
    const { heading } = table.columns[Number(number) - 1] ?? {};
    const isUnique =
      heading &&
      table.columns.filter((other) => other.heading.toLowerCase() === heading.toLowerCase()).length === 1;
    const choice = isUnique && heading.length < 80 ? heading : Number(number) || null;
    onChoose({ columns: { ...choices.columns, [field]: choice } });
  }

  return (
    <Select
      label={t('{label} column', { label })}
      width={FIELD_WIDTH}
      options={[
        { value: '', label: required ? t('Choose…') : t('None') },
        ...table.columns.map((each) => ({ value: String(each.number), label: columnLabel(each) })),
      ]}
      value={value}
      error={required && value === '' ? t('Choose its column.') : undefined}
      onChange={choose}
    />
  );
}

/** The first rows of a table as they were read, with the sheet, header row and columns to correct. */
export function TableMapping({ asked, ...props }: Props & { asked?: unknown }) {
  const { table, choices, onChoose } = props;
  const { shown = [], spare = [] } = Object.groupBy(table.fields, ({ field, required, column }) =>
    required || column !== null || field === asked || choices.columns?.[field] !== undefined
      ? 'shown'
      : 'spare',
  );
  const choicesOf = (fields: TablePreview['fields']) =>
    fields.map((field) => <ColumnChoice key={field.field} {...props} {...field} />);
  return (
    <>
      <Row gap={3} align="start">
        {table.sheets.length > 1 && (
          <Select
            label={t('Sheet')}
            width={FIELD_WIDTH}
            options={[
              { value: '', label: t('Automatic') },
              ...table.sheets.map((name) => ({ value: name, label: name })),
            ]}
            value={choices.sheet ?? ''}
            onChange={(sheet) =>
              onChoose({
                sheet: sheet || undefined,
                headerRow: undefined,
                columns: undefined,
                where: undefined,
              })
            }
          />
        )}
        <Select
          label={t('Headings')}
          width={110}
          options={headerOptions(table)}
          value={String(choices.headerRow ?? table.headerRow ?? 0)}
          onChange={(row) => onChoose({ headerRow: Number(row), columns: undefined, where: undefined })}
        />
        {choicesOf(shown)}
      </Row>
      {spare.length > 0 && (
        <Details summary={t('Use another column')}>
          <Row gap={3} align="start">
            {choicesOf(spare)}
          </Row>
        </Details>
      )}
      <Framed>
        <Table
          label={t('First rows of the file')}
          rows={table.rows}
          columns={[
            { header: t('Row'), width: 60, cell: ({ number }) => <Text>{number}</Text> },
            ...table.columns.map((column, i) => ({
              header: column.used
                ? columnLabel(column)
                : t('{column} (not used)', { column: columnLabel(column) }),
              cell: ({ cells }: TablePreview['rows'][number]) =>
                column.used ? cells[i] : <Text>{cells[i]}</Text>,
            })),
          ]}
        />
      </Framed>
      <Text small>
        {table.format}, {t('{rows, plural, one {# row} other {# rows}}', { rows: table.rowCount })}
        {table.rowCount > table.rows.length &&
          t(', of which the first {rows} are shown', { rows: table.rows.length })}
        .
      </Text>
    </>
  );
}

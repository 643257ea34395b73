import type { TablePreview, WeekdayCount } from '@clinic-blueprint/files';
import type { Filter } from '@clinic-blueprint/files/choices';
import { formatWeekday } from '@/lib';
import { Button, Checkbox, FieldGroup, Row, Select, TextField } from '@/ui';
import { t } from './nl.ts';
import { columnLabel, FIELD_WIDTH } from './table-mapping.tsx';
import type { Choosing } from './use-preview.ts';

const toggled = <Value,>(values: readonly Value[], value: Value, isOn: boolean) =>
  isOn ? [...values, value] : values.filter((other) => other !== value);

export function Weekdays({ weekdays, choices, onChoose }: Choosing & { weekdays: WeekdayCount[] }) {
  const chosen = choices.weekdays ?? weekdays.filter(({ counted }) => counted).map(({ weekday }) => weekday);
  if (weekdays.length === 0) return null;
  return (
    <FieldGroup label={t('Weekdays to count')}>
      <Row gap={4} align="start">
        {weekdays.map(({ weekday, patients, days }) => (
          <Checkbox
            key={weekday}
            label={formatWeekday(weekday)}
            description={t(
              '{patients, plural, one {# patient} other {# patients}} on {days, plural, one {# day} other {# days}}',
              { patients, days },
            )}
            isSelected={chosen.includes(weekday)}
            onChange={(isOn) => onChoose({ weekdays: toggled(chosen, weekday, isOn) })}
          />
        ))}
      </Row>
    </FieldGroup>
  );
}

export function Period({ choices, onChoose }: Choosing) {
  const field = (end: 'from' | 'to') => ({
    type: 'date',
    width: FIELD_WIDTH,
    defaultValue: choices[end] ?? '',
    // A year that is still being typed is no date to read the file for.
    onChange: (date: string) => /^(|[12]\d{3}-.*)$/.test(date) && onChoose({ [end]: date || undefined }),
  });
  return (
    <Row gap={3} align="start">
      <TextField label={t('First date')} {...field('from')} />
      <TextField label={t('Last date')} {...field('to')} />
    </Row>
  );
}

/** Keeps or leaves out rows by their value in any column. */
export function ValueFilters({ table, choices, onChoose }: Choosing & { table: TablePreview }) {
  const { where = [] } = choices;
  const columnOf = ({ column }: Filter) =>
    table.columns.find(({ number, letter, heading }) => [number, letter, heading].includes(column));
  const replace = (filter: Filter, ...next: Filter[]) =>
    onChoose({ where: where.flatMap((other) => (other === filter ? next : other)) });
  const free = table.columns.filter((column) => !where.some((filter) => columnOf(filter) === column));

  function add(number: string) {
    const column = table.columns[Number(number) - 1];
    if (column) onChoose({ where: [...where, { column: column.number, values: [], exclude: true }] });
  }

  return (
    <>
      {where.map((filter) => {
        const column = columnOf(filter);
        if (!column) return null;
        const { values, exclude = false } = filter;
        const name = columnLabel(column);
        return (
          <FieldGroup key={column.number} label={t('Rows to keep by {column}', { column: name })}>
            <Row gap={4}>
              {column.values.map((value) => (
                <Checkbox
                  key={value}
                  label={value}
                  isSelected={values.includes(value) !== exclude}
                  onChange={(isOn) =>
                    replace(filter, { ...filter, values: toggled(values, value, isOn !== exclude) })
                  }
                />
              ))}
              {column.values.length === 0 && (
                <TextField
                  label={t('Value to keep')}
                  hideLabel
                  placeholder={t('Value to keep')}
                  width={FIELD_WIDTH}
                  defaultValue={exclude ? '' : values[0]}
                  onChange={(value) =>
                    replace(filter, { column: filter.column, values: value ? [value] : [], exclude: !value })
                  }
                />
              )}
              <Button onPress={() => replace(filter)}>{t('Remove filter')}</Button>
            </Row>
          </FieldGroup>
        );
      })}
      <Select
        label={t('Filter by a column')}
        width={FIELD_WIDTH}
        options={[
          { value: '', label: t('Choose…') },
          ...free.map((column) => ({ value: String(column.number), label: columnLabel(column) })),
        ]}
        value=""
        onChange={add}
      />
    </>
  );
}

import { type Calendar as ClinicCalendar, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import { Plus, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatDate, formatWeekday, sentence } from '@/lib';
import { Button, Card, Checkbox, FieldGroup, Row, Select, TextField } from '@/ui';
import { t } from '../nl.ts';
import type { SectionProps } from './types.ts';

export function Calendar({ draft: { calendar }, update, errorAt, errorWithin }: SectionProps) {
  const { weekdays, timeZone, closedDates } = calendar;
  const [date, setDate] = useState('');
  const change = (changes: Partial<ClinicCalendar>) => update({ calendar: { ...calendar, ...changes } });
  const zones = useMemo(
    () =>
      [...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])]
        .sort()
        .map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') })),
    [timeZone],
  );
  const isDate = /^\d{4}-\d\d-\d\d$/.test(date);

  function closeDate() {
    change({ closedDates: [...new Set([...closedDates, date])].sort() });
    setDate('');
  }

  return (
    <Card
      title={t('Calendar')}
      description={t('When the clinic is held. Clinic days and dated exports follow it.')}
    >
      <FieldGroup label={t('Weekdays')} error={errorWithin('calendar', 'weekdays')}>
        <Row gap={4}>
          {WEEKDAYS.map((day) => (
            <Checkbox
              key={day}
              label={sentence(formatWeekday(day))}
              isSelected={weekdays.includes(day)}
              onChange={(ticked) =>
                change({
                  weekdays: WEEKDAYS.filter((other) => (other === day ? ticked : weekdays.includes(other))),
                })
              }
            />
          ))}
        </Row>
      </FieldGroup>
      <Select
        label={t('Time zone')}
        width={320}
        options={zones}
        value={timeZone}
        error={errorAt('calendar', 'timeZone')}
        onChange={(timeZone) => change({ timeZone })}
      />
      <FieldGroup label={t('Closed dates')} error={errorWithin('calendar', 'closedDates')}>
        <Row>
          <TextField
            hideLabel
            label={t('Date to close')}
            type="date"
            max="9999-12-31"
            width={160}
            value={date}
            onChange={setDate}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return event.continuePropagation();
              event.preventDefault();
              if (isDate) closeDate();
            }}
          />
          <Button icon={Plus} isDisabled={!isDate} onPress={closeDate}>
            {t('Add closed date')}
          </Button>
        </Row>
        <Row gap={1}>
          {closedDates.map((closed) => (
            <Button
              key={closed}
              size="small"
              icon={X}
              aria-label={t('Reopen {date}', { date: formatDate(closed, { weekday: true }) })}
              onPress={() => change({ closedDates: closedDates.filter((other) => other !== closed) })}
            >
              {formatDate(closed, { weekday: true })}
            </Button>
          ))}
        </Row>
      </FieldGroup>
    </Card>
  );
}

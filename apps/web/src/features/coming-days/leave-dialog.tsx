import { UserMinus } from 'lucide-react';
import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import { parseTime, useAction } from '@/lib';
import { Button, Checkbox, ClockField, FieldGroup, FormDialog, Row, Select, TextField, toast } from '@/ui';
import type { ComingDay } from './day.ts';
import { t } from './nl.ts';

const ADD_LEAVE = graphql(`
  mutation AddLeave(
    $clinicId: ID!
    $staffId: String!
    $first: Date!
    $last: Date
    $everyOtherWeek: Boolean
    $from: String
    $until: String
  ) {
    addLeave(
      clinicId: $clinicId
      staffId: $staffId
      first: $first
      last: $last
      everyOtherWeek: $everyOtherWeek
      from: $from
      until: $until
    ) {
      __typename
      ... on EnteredLeave { days { listed } }
      ... on Error { message }
    }
  }
`);

const isDate = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text);

function LeaveDialog({ day, onClose }: { day: ComingDay; onClose: () => void }) {
  const { id, today } = useClinic();
  const addLeave = useAction(ADD_LEAVE);
  const [leave, setLeave] = useState({
    staffId: day.staff[0]?.staff ?? '',
    first: day.date,
    last: '',
    everyOtherWeek: false,
    from: '',
    until: '',
  });
  const [tried, setTried] = useState(false);
  const bind = (key: 'staffId' | 'first' | 'last' | 'from' | 'until') => ({
    value: leave[key],
    onChange: (value: string) => setLeave((now) => ({ ...now, [key]: value })),
  });
  const dateError = (needed: boolean, text: string) =>
    (needed || text) && !isDate(text) ? t('Give a date.') : undefined;
  const timeError = (text: string) =>
    text && !parseTime(text) ? t('Give a time such as 14:30.') : undefined;
  const errors = {
    first: dateError(true, leave.first),
    last: dateError(leave.everyOtherWeek, leave.last),
    hours: timeError(leave.from) ?? timeError(leave.until),
  };
  const shown = tried ? errors : undefined;

  async function submit() {
    setTried(true);
    if (Object.values(errors).some(Boolean)) return;
    const hours = { from: parseTime(leave.from), until: parseTime(leave.until) };
    const entered = await addLeave.run({ ...leave, ...hours, clinicId: id, last: leave.last || null });
    if (!entered) return;
    const count = entered.days.length;
    const patients = entered.days.reduce((total, { listed }) => total + listed, 0);
    toast(
      patients > 0
        ? t(
            'Leave entered for {count, plural, one {# clinic day} other {# clinic days}}. That plans {patients, plural, one {# listed patient} other {# listed patients}} anew.',
            { count, patients },
          )
        : t('Leave entered for {count, plural, one {# clinic day} other {# clinic days}}', { count }),
    );
    onClose();
  }

  return (
    <FormDialog
      title={t('Enter leave')}
      description={t('Booked patients are not moved. Each day lists those who must be rebooked.')}
      submitLabel={t('Enter leave')}
      action={addLeave}
      onSubmit={submit}
      onClose={onClose}
    >
      <Select
        label={t('Who')}
        options={day.staff.map(({ staff, name }) => ({ value: staff, label: name }))}
        {...bind('staffId')}
      />
      <Row align="start">
        <TextField
          type="date"
          label={t('First day')}
          min={today}
          width={160}
          error={shown?.first}
          {...bind('first')}
        />
        <TextField
          type="date"
          label={t('Last day')}
          description={t('Empty for one day')}
          min={today}
          width={160}
          error={shown?.last}
          {...bind('last')}
        />
      </Row>
      <Checkbox
        label={t('Every other week')}
        isSelected={leave.everyOtherWeek}
        onChange={(everyOtherWeek) => setLeave((now) => ({ ...now, everyOtherWeek }))}
      />
      <FieldGroup label={t('Hours')} description={t('Empty for the whole day')} error={shown?.hours}>
        <Row>
          <ClockField label={t('From')} {...bind('from')} />
          <ClockField label={t('Until')} {...bind('until')} />
        </Row>
      </FieldGroup>
    </FormDialog>
  );
}

export function LeaveButton({ day }: { day: ComingDay }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={UserMinus} onPress={() => setOpen(true)}>
        {t('Enter leave…')}
      </Button>
      {open && <LeaveDialog day={day} onClose={() => setOpen(false)} />}
    </>
  );
}

import { UserX } from 'lucide-react';
import { useState } from 'react';
import { issueAt } from '@/lib';
import { Button, Choice, Columns, FormDialog, Select } from '@/ui';
import { type Plan, useDay, useDayAction } from './day.ts';
import { ADD_ABSENCE, SET_START } from './mutations.ts';
import { t } from './nl.ts';
import { TimeField, tidyTime } from './time-field.tsx';

const REGULAR_OPTIONS = [
  {
    value: 'covered',
    label: t('Are seen by a colleague where possible'),
    description: t('They take the colleague’s held places, before walk-ins.'),
  },
  {
    value: 'rebooked',
    label: t('Are rebooked'),
    description: t('Held places stay open to walk-ins.'),
  },
];

export function AbsenceButton({ plan }: { plan: Plan }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={UserX} onPress={() => setOpen(true)}>
        {t('Staff absent or late')}
      </Button>
      {open && <AbsenceDialog plan={plan} onClose={() => setOpen(false)} />}
    </>
  );
}

function AbsenceDialog({ plan: { agendas }, onClose }: { plan: Plan; onClose: () => void }) {
  const { day, key } = useDay();
  const addAbsence = useDayAction(ADD_ABSENCE, { inline: true });
  const setStart = useDayAction(SET_START, { inline: true });
  const now = day.clock.phase === 'UNDER_WAY' ? day.clock.time : '';
  const [who, setWho] = useState(agendas[0]?.staffId ?? '');
  const [from, setFrom] = useState(now);
  const [until, setUntil] = useState('');
  const [regular, setRegular] = useState('covered');
  const [start, setStartTime] = useState(day.startTime ?? now);
  const person = agendas.find(({ staffId }) => staffId === who);

  async function save() {
    const saved = person
      ? addAbsence.run({
          ...key,
          staffId: who,
          from: tidyTime(from),
          until: tidyTime(until),
          rebooked: Boolean(person.discipline) && regular === 'rebooked',
        })
      : setStart.run({ ...key, time: tidyTime(start) ?? '' });
    if (await saved) onClose();
  }

  const action = person ? addAbsence : setStart;
  const error = (field: string) => issueAt(action.failure, field);
  return (
    <FormDialog
      title={t('Staff absent or late')}
      submitLabel={t('Replan')}
      action={['from', 'until', 'time'].some(error) ? { pending: action.pending } : action}
      onSubmit={save}
      onClose={onClose}
    >
      <Select
        label={t('Who')}
        options={[
          ...agendas.map(({ staffId, staffName }) => ({ value: staffId, label: staffName })),
          { value: '', label: t('Everyone: the clinic starts late') },
        ]}
        value={who}
        onChange={setWho}
      />
      {person ? (
        <Columns min={160}>
          <TimeField
            label={t('Away from')}
            description={t('Empty: from the start.')}
            value={from}
            onChange={setFrom}
            error={error('from')}
          />
          <TimeField
            label={t('Back at')}
            description={t('Empty: not today.')}
            value={until}
            onChange={setUntil}
            error={error('until')}
          />
        </Columns>
      ) : (
        <TimeField
          label={t('First consultations at')}
          value={start}
          onChange={setStartTime}
          error={error('time')}
        />
      )}
      {person?.discipline && (
        <Choice
          label={t('Their regular patients')}
          options={REGULAR_OPTIONS}
          value={regular}
          onChange={setRegular}
        />
      )}
    </FormDialog>
  );
}

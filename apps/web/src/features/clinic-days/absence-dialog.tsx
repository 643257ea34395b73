import { slotTime } from '@clinic-blueprint/solver/clinic';
import { UserX } from 'lucide-react';
import { useState } from 'react';
import { issueAt } from '@/lib';
import { Button, Choice, Columns, FormDialog, Select } from '@/ui';
import { type Plan, useDay, useDayAction } from './day.ts';
import { ADD_ABSENCE, SET_START } from './mutations.ts';
import { TimeField, tidyTime } from './time-field.tsx';
import { slotOptions, staffName } from './words.ts';

const EVERYONE = 'everyone';

const REGULAR_OPTIONS = [
  {
    value: 'covered',
    label: 'Are seen by a colleague where possible',
    description: 'They take the colleague’s held places, before walk-ins.',
  },
  { value: 'rebooked', label: 'Are rebooked', description: 'Held places stay open to walk-ins.' },
];

export function AbsenceButton({ plan }: { plan: Plan }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={UserX} onPress={() => setOpen(true)}>
        Staff absent or late
      </Button>
      {open && <AbsenceDialog plan={plan} onClose={() => setOpen(false)} />}
    </>
  );
}

function AbsenceDialog({ plan: { agendas }, onClose }: { plan: Plan; onClose: () => void }) {
  const { day, key } = useDay();
  const clinic = day.definition;
  const addAbsence = useDayAction(ADD_ABSENCE, { inline: true });
  const setStart = useDayAction(SET_START, { inline: true });
  const now = day.currentSlot ?? 1;
  const [who, setWho] = useState('0');
  const [from, setFrom] = useState(now > 1 ? slotTime(clinic, now) : '');
  const [until, setUntil] = useState('');
  const [regular, setRegular] = useState('covered');
  const [slot, setSlot] = useState(
    String(Math.min(Math.max(day.startSlot, day.clockSlot ?? 2), clinic.slots)),
  );
  const person = who === EVERYONE ? undefined : agendas[Number(who)];

  async function save() {
    const saved = person
      ? addAbsence.run({
          ...key,
          discipline: person.discipline,
          number: person.number,
          from: tidyTime(from),
          until: tidyTime(until),
          rebooked: Boolean(person.discipline) && regular === 'rebooked',
        })
      : setStart.run({ ...key, slot: Number(slot) });
    if (await saved) onClose();
  }

  const errors = { from: issueAt(addAbsence.failure, 'from'), until: issueAt(addAbsence.failure, 'until') };
  const action = !person
    ? setStart
    : errors.from || errors.until
      ? { pending: addAbsence.pending }
      : addAbsence;
  return (
    <FormDialog
      title="Staff absent or late"
      submitLabel="Replan"
      action={action}
      onSubmit={save}
      onClose={onClose}
    >
      <Select
        label="Who"
        options={[
          ...agendas.map((agenda, i) => ({ value: String(i), label: staffName(agenda) })),
          { value: EVERYONE, label: 'Everyone: the clinic starts late' },
        ]}
        value={person ? who : EVERYONE}
        onChange={setWho}
      />
      {person ? (
        <Columns min={160}>
          <TimeField
            label="Away from"
            description="Empty: from the start."
            value={from}
            onChange={setFrom}
            error={errors.from}
          />
          <TimeField
            label="Back at"
            description="Empty: not today."
            value={until}
            onChange={setUntil}
            error={errors.until}
          />
        </Columns>
      ) : (
        <Select
          label="First consultations at"
          options={slotOptions(clinic)}
          value={slot}
          onChange={setSlot}
        />
      )}
      {person?.discipline && (
        <Choice
          label="Their regular patients"
          options={REGULAR_OPTIONS}
          value={regular}
          onChange={setRegular}
        />
      )}
    </FormDialog>
  );
}

import { Card, NumberField, Row, Text, TextField } from '@/ui';
import { type SectionProps, slotsOf } from './draft.ts';
import { slotLabel } from './slot-grid.tsx';

export function Basics({ draft, update, errorAt }: SectionProps) {
  const slots = slotsOf(draft);
  const [start, npEnd, end] = [0, slots, slots + 1].map((slot) => slotLabel(draft, slot));
  return (
    <Card title="Name and hours">
      <Row gap={4} align="start">
        <TextField
          label="Clinic name"
          width={320}
          value={draft.name}
          error={errorAt('name')}
          onChange={(name) => update({ name })}
        />
        <TextField
          label="Starts at"
          type="time"
          width={130}
          value={draft.start}
          error={errorAt('start')}
          onChange={(start) => update({ start })}
        />
        <NumberField
          label="Slot length"
          unit="min"
          width={130}
          value={draft.slotMinutes}
          error={errorAt('slotMinutes')}
          onChange={(slotMinutes) => update({ slotMinutes })}
        />
        <NumberField
          label="Number of slots"
          width={130}
          value={draft.slots}
          error={errorAt('slots')}
          onChange={(slots) => update({ slots })}
        />
      </Row>
      {start === draft.start && (
        <Text small>
          Nurse practitioners work from {start} to {npEnd}. Clinicians work one slot longer, until {end}, to
          see the last patients.
        </Text>
      )}
    </Card>
  );
}

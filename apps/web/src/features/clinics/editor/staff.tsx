import { LIMITS } from '@clinic-blueprint/solver/clinic';
import { Card, disciplineColour, ErrorText } from '@/ui';
import { type Entry, labelOf, type SectionProps, slotsOf, staffFor, withRow } from './draft.ts';
import { type SlotColumn, SlotGrid } from './slot-grid.tsx';

export function Staff({ draft, update }: SectionProps) {
  const slots = slotsOf(draft);
  const column = (counts: Entry[], length: number, max: number) => {
    const staff = staffFor(counts, length);
    return { counts: staff, max, isInvalid: (slot: number) => (staff[slot] ?? 0) > max };
  };
  const columns: (SlotColumn & { max: number })[] = [
    {
      key: 'np',
      label: 'Nurse practitioners',
      colour: 'var(--text)',
      ...column(draft.nursePractitioners, slots, LIMITS.nursePractitioners),
      onChange: (nursePractitioners) => update({ nursePractitioners }),
    },
    ...draft.disciplines.map((discipline, s) => ({
      key: discipline.key,
      label: labelOf(discipline, s),
      colour: disciplineColour(s),
      ...column(discipline.clinicians, slots + 1, LIMITS.clinicians),
      onChange: (clinicians: Entry[]) =>
        update({ disciplines: withRow(draft.disciplines, discipline.key, { clinicians }) }),
    })),
  ];
  const tooMany = columns.find(({ counts, isInvalid }) => counts.some((_, slot) => isInvalid(slot)));
  return (
    <Card
      title="Staff per slot"
      description="How many people see patients in each slot. Type 0 for a break or for hours spent elsewhere."
    >
      <SlotGrid allSlots label="Staff per slot" draft={draft} columns={columns} />
      <ErrorText>{tooMany && `${tooMany.label}: at most ${tooMany.max} in a slot`}</ErrorText>
    </Card>
  );
}

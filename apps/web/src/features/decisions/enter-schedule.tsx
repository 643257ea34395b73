import { type Clinic, placesOf } from '@clinic-blueprint/solver/clinic';
import { PencilLine } from 'lucide-react';
import { Button } from '@/ui';
import { useCreateDraft } from './create-draft.ts';

/** Opens a new draft in which every place is regular, for a department to mark the ones that it holds. */
export function EnterScheduleButton({ clinicId, definition }: { clinicId: string; definition: Clinic }) {
  const { create, pending } = useCreateDraft();
  const rows = definition.disciplines.map((discipline) => {
    const { clinicians, fixedHeld } = placesOf(definition, discipline);
    return [discipline.name, clinicians.map((present, t) => present - (fixedHeld[t] ?? 0))];
  });
  const draft = { clinicId, regular: Object.fromEntries(rows), note: 'The schedule in use today' };
  return (
    <Button icon={PencilLine} isPending={pending} onPress={() => create(draft)}>
      Enter the schedule in use today
    </Button>
  );
}

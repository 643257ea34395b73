import {
  backToBack,
  type Clinic,
  expandClinic,
  fromColumns,
  timedPlace,
} from '@clinic-blueprint/solver/clinic';
import { PencilLine } from 'lucide-react';
import { Button } from '@/ui';
import { useCreateDraft } from './create-draft.ts';
import { t } from './nl.ts';

/** Everyone's hours filled with regular places, around those that the clinic fixes. */
function allRegular(clinic: Clinic) {
  const columns = expandClinic(clinic).disciplines.flatMap((discipline, s) =>
    discipline.clinicians.map((clinician) => {
      const free = clinician.hours.flatMap(({ from, until }) => {
        const fixed = clinician.fixed.filter(({ start }) => from <= start && start < until);
        return [from, ...fixed.map(({ end }) => end)].map((start, i) => ({
          from: start,
          until: fixed[i]?.start ?? until,
        }));
      });
      const regular = free
        .flatMap((stretch) => backToBack(stretch, discipline.regularMinutes))
        .map((start) => timedPlace(discipline, start, 'regular'));
      return { discipline: s, clinician, places: [...clinician.fixed, ...regular] };
    }),
  );
  return fromColumns(clinic, columns).agenda;
}

/** Opens a new baseline in which every place is regular, for a department to mark the ones that it holds. */
export function EnterScheduleButton({ clinicId, definition }: { clinicId: string; definition: Clinic }) {
  const { create, pending } = useCreateDraft();
  const name = t('The schedule in use today');
  return (
    <Button
      icon={PencilLine}
      isPending={pending}
      onPress={() => create({ clinicId, agenda: allRegular(definition), name, baseline: true })}
    >
      {t('Enter the schedule in use today')}
    </Button>
  );
}

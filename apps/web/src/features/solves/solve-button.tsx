import { Play, SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { useHasUnsaved } from '@/features/clinics/editor/use-unsaved.ts';
import { Button, toastFailure } from '@/ui';
import { t } from './nl.ts';
import { SolveDialog } from './solve-dialog.tsx';
import { useStartSolve } from './use-start-solve.ts';

/** Solves with one press, or with other weights or another method from the button beside it. */
export function SolveButton({ clinicId, departmentId }: { clinicId: string; departmentId: string }) {
  const [choosing, setChoosing] = useState(false);
  const hasUnsaved = useHasUnsaved(clinicId);
  const { start, pending } = useStartSolve(toastFailure);
  return (
    <>
      <Button icon={SlidersHorizontal} onPress={() => setChoosing(true)}>
        {t('Options')}
      </Button>
      <Button
        variant="primary"
        icon={Play}
        isPending={pending}
        onPress={() => (hasUnsaved ? setChoosing(true) : start({ clinicId }))}
      >
        {t('Solve')}
      </Button>
      {choosing && (
        <SolveDialog clinicId={clinicId} departmentId={departmentId} onClose={() => setChoosing(false)} />
      )}
    </>
  );
}

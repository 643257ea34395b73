import { GitCompareArrows } from 'lucide-react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { Card, EmptyState, Stack } from '@/ui';
import { t } from '../nl.ts';
import { CurrentStudy, OutdatedNotice, StudyStatus } from '../study.tsx';
import { SideBySide } from './side-by-side.tsx';
import { WhatIfForm } from './what-if-form.tsx';

export function WhatIfPage() {
  const { canPlan } = useClinic();
  const empty = !canPlan && (
    <Card>
      <EmptyState icon={GitCompareArrows} title={t('Nothing has been compared yet')}>
        {t(
          'A planner can try another NP, fewer clinicians or more patients here, without changing the clinic.',
        )}
      </EmptyState>
    </Card>
  );
  return (
    <Stack>
      {canPlan && <WhatIfForm />}
      <CurrentStudy kind="WHAT_IF" empty={empty}>
        {(study) => (
          <>
            <StudyStatus study={study} canCancel={canPlan} />
            <OutdatedNotice study={study} />
            <SideBySide study={study} />
          </>
        )}
      </CurrentStudy>
    </Stack>
  );
}

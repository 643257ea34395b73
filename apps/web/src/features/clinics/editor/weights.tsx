import { DEFAULT_RETURN_MINUTES } from '@clinic-blueprint/solver/clinic';
import { WEIGHTS_HELP, WeightFields } from '@/features/weight-profiles/weight-fields.tsx';
import { formatNumber } from '@/lib';
import { Card, NumberField, Row } from '@/ui';
import { t } from '../nl.ts';
import type { SectionProps } from './types.ts';

export function Weights({ draft, update, errorAt }: SectionProps) {
  const { weights, returnMinutes } = draft;
  const canReturn = draft.disciplines.some(
    ({ staff }) => !staff.some(({ staysLate, takesWalkIns = true }) => staysLate && takesWalkIns),
  );
  const asksRegular = draft.varies || weights.regularWaiting !== undefined;
  const asksReturn = canReturn || returnMinutes !== undefined;
  return (
    <Card title={t('Weights')} description={WEIGHTS_HELP}>
      <WeightFields
        weights={weights}
        errorAt={(...key) => errorAt('weights', ...key)}
        onChange={(weights) => update({ weights })}
      />
      {(asksRegular || asksReturn) && (
        <Row gap={3} align="start">
          {asksRegular && (
            <NumberField
              label={t('A regular patient’s wait')}
              description={t('Left empty: a quarter of a walk-in’s.')}
              placeholder={formatNumber((weights.waiting || 0) / 4, 3)}
              width={280}
              value={weights.regularWaiting}
              error={errorAt('weights', 'regularWaiting')}
              onChange={(regularWaiting) => update({ weights: { ...weights, regularWaiting } })}
            />
          )}
          {asksReturn && (
            <NumberField
              label={t('A return counts as a wait of')}
              description={t('When a walk-in must come back on another day.')}
              placeholder={String(DEFAULT_RETURN_MINUTES)}
              unit="min"
              width={280}
              value={returnMinutes}
              error={errorAt('returnMinutes')}
              onChange={(returnMinutes) => update({ returnMinutes })}
            />
          )}
        </Row>
      )}
    </Card>
  );
}

import type { Weights } from '@clinic-blueprint/solver/clinic';
import { formatNumber, language } from '@/lib';
import { ErrorText, NumberField, Row } from '@/ui';
import { t } from './nl.ts';
import type { WeightsDraft } from './weights-draft.ts';

export const WEIGHTS = [
  { key: 'waiting', label: t('Waiting'), description: t('A patient waits') },
  { key: 'overtime', label: t('Overtime'), description: t('A clinician stays late') },
  { key: 'idle', label: t('Idle time'), description: t('A held place is empty') },
] as const;

export const WEIGHTS_HELP = t(
  'How much a minute of each counts. With waiting at 2 and idle time at 1, a patient’s minute is worth two of a clinician’s.',
);

/** `waiting 2, overtime 1, idle time 1`. In Dutch the comma is the decimal mark, so semicolons separate them. */
export const describeWeights = (weights: Weights): string =>
  WEIGHTS.map(({ key, label }) => `${label.toLowerCase()} ${formatNumber(weights[key], 3)}`).join(
    language === 'nl' ? '; ' : ', ',
  );

interface WeightFieldsProps {
  weights: WeightsDraft;
  onChange: (weights: WeightsDraft) => void;
  /** The message for one weight or, without a key, for the three together. */
  errorAt: (...key: string[]) => string | undefined;
}

export function WeightFields({ weights, onChange, errorAt }: WeightFieldsProps) {
  return (
    <>
      <Row gap={3} align="start">
        {WEIGHTS.map(({ key, label, description }) => (
          <NumberField
            key={key}
            label={label}
            description={description}
            width={134}
            value={weights[key]}
            error={errorAt(key)}
            onChange={(weight) => onChange({ ...weights, [key]: weight })}
          />
        ))}
      </Row>
      <ErrorText>{errorAt()}</ErrorText>
    </>
  );
}

import { Card, NumberField, Row, TextField } from '@/ui';
import { t } from '../nl.ts';
import type { SectionProps } from './types.ts';

export function Basics({ draft, update, errorAt }: SectionProps) {
  return (
    <Card>
      <Row gap={4} align="start">
        <TextField
          label={t('Clinic name')}
          width={320}
          value={draft.name}
          error={errorAt('name')}
          onChange={(name) => update({ name })}
        />
        <NumberField
          label={t('Time step')}
          description={t('Every time and length below is a multiple of it.')}
          unit="min"
          width={280}
          value={draft.slotMinutes}
          error={errorAt('slotMinutes')}
          onChange={(slotMinutes) => update({ slotMinutes })}
        />
      </Row>
    </Card>
  );
}

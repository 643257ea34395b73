import type { HistoryCounts, HistoryReading } from '@clinic-blueprint/files';
import { type Clinic, InputError, issuesInWords, LIMITS } from '@clinic-blueprint/solver/clinic';
import { language } from '@/lib';
import { Button, Card, Notice, Row, Stack } from '@/ui';
import { Warnings } from './findings.tsx';
import { HistoryCheck, useSkipping } from './history-check.tsx';
import { HistoryFigures } from './history-figures.tsx';
import { t } from './nl.ts';
import { proposeClinic } from './proposal.ts';
import type { Preview } from './use-preview.ts';

interface ExportStepProps {
  preview: Preview<HistoryReading>;
  file: File;
  reading: HistoryReading;
  onPick: (file: File) => void;
  onContinue: (proposal: Clinic) => void;
}

/** The proposal, or why the counts make no clinic. */
function attempt(counts: HistoryCounts, { weekdays }: HistoryReading): Clinic | string {
  if (counts.disciplines.length > LIMITS.disciplines) {
    return t(
      'A clinic has at most {limit} disciplines. Say above which names stand for the same one, or filter the rows.',
      { limit: LIMITS.disciplines },
    );
  }
  try {
    return proposeClinic(counts, weekdays);
  } catch (error) {
    if (error instanceof InputError) return issuesInWords(error.issues, language);
    throw error;
  }
}

/** The first step of a new clinic: how the export was read, and what it gives the clinic. */
export function ExportStep({ onContinue, ...check }: ExportStepProps) {
  const { preview, reading } = check;
  const { counts, warnings } = reading;
  const skipping = useSkipping(reading.unusableCount);
  const proposal = counts && attempt(counts, reading);
  return (
    <Stack>
      <HistoryCheck {...check} />
      {counts && proposal ? (
        <Card title={t('What the clinic gets from it')}>
          <HistoryFigures counts={counts} />
          <Warnings warnings={warnings} />
          {typeof proposal === 'string' && <Notice tone="danger">{proposal}</Notice>}
          {skipping.checkbox}
          <Row>
            <Button
              variant="primary"
              isDisabled={!preview.settled || !skipping.isSettled || typeof proposal === 'string'}
              onPress={() => typeof proposal !== 'string' && onContinue(proposal)}
            >
              {t('Continue to staff and lengths')}
            </Button>
          </Row>
        </Card>
      ) : (
        <Warnings warnings={warnings} />
      )}
    </Stack>
  );
}

import { ArrowRight, Undo2 } from 'lucide-react';
import type { PatientStatus } from '@/generated/graphql.ts';
import { Badge, Button } from '@/ui';
import { type Line, type Stop, takesMarks, useDay, useDayAction } from '../day.ts';
import { MARK_PATIENT, UNDO_MARK } from '../mutations.ts';
import { t } from '../nl.ts';
import { minutesText, STATUSES } from '../words.ts';
import styles from './list.module.css';

/** The usual step after the patient's latest mark. */
function nextStep({ patient: { status, returning }, visit }: Line): PatientStatus | undefined {
  if (!visit || status === 'ABSENT') return undefined;
  const hasMore = visit.stops.some(({ state }) => state === 'PLANNED');
  if (status === 'EXPECTED') return returning ? 'WITH_CLINICIAN' : 'WITH_NP';
  if (status === 'WAITING' || status === 'DONE')
    return hasMore ? 'WITH_CLINICIAN' : status === 'DONE' ? undefined : 'DONE';
  return hasMore ? 'WAITING' : 'DONE';
}

/** The step that begins or ends one consultation. */
function stepAt(line: Line, stop: Stop): PatientStatus | undefined {
  if (line.patient.status === 'ABSENT') return undefined;
  if (stop.state === 'PLANNED' || stop.presumed) return stop.discipline ? 'WITH_CLINICIAN' : 'WITH_NP';
  return stop.state === 'UNDER_WAY' ? nextStep(line) : undefined;
}

/**
 * Where a patient is and for how long, with a button for the usual next step and one to take the last step
 * back. With `stop`, the next step is about that consultation.
 */
export function StatusControl({ patient, visit, stop }: Line & { stop?: Stop }) {
  const { day, canEdit } = useDay();
  const mark = useDayAction(MARK_PATIENT);
  const undo = useDayAction(UNDO_MARK);
  const { id, version, reference, status, progress } = patient;
  const { stage, presumed, waitedMinutes, overdueMinutes } = progress;
  if (!visit && status === 'EXPECTED') return null;
  const editable = canEdit && !patient.carriedTo;
  const step = stop ? stepAt({ patient, visit }, stop) : nextStep({ patient, visit });
  const next = editable && takesMarks(day) ? step : undefined;
  const staffId = next === 'WITH_CLINICIAN' || next === 'WITH_NP' ? stop?.staffId : undefined;

  return (
    <div className={styles.status}>
      <span>
        <Badge tone={presumed ? 'neutral' : STATUSES[stage].tone}>{STATUSES[stage].label}</Badge>
        {presumed && <small>{t('presumed')}</small>}
        {waitedMinutes && <small>{t('waited {wait}', { wait: minutesText(waitedMinutes) })}</small>}
        {overdueMinutes && (
          <small data-tone="danger">{t('{wait} overdue', { wait: minutesText(overdueMinutes) })}</small>
        )}
      </span>
      <span>
        {next && (
          <Button
            size="small"
            icon={ArrowRight}
            aria-label={`${STATUSES[next].label}: ${reference}`}
            // The second click of a double click would land on the step after.
            onClick={(event) => event.detail > 1 || mark.run({ id, version, status: next, staffId })}
          >
            {STATUSES[next].label}
          </Button>
        )}
      </span>
      {editable && status !== 'EXPECTED' && (
        <Button
          size="small"
          variant="ghost"
          icon={Undo2}
          aria-label={`${STATUSES[status].undo}: ${reference}`}
          onClick={(event) => event.detail > 1 || undo.run({ id, version, status })}
        />
      )}
    </div>
  );
}

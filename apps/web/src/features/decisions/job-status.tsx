import { isUnderWay } from '@/features/solves/solve-status.tsx';
import type { JobStatus as Status } from '@/generated/graphql.ts';
import { Button, Notice, Progress } from '@/ui';
import styles from './decisions.module.css';
import { t } from './nl.ts';

interface JobStatusProps {
  status: Status;
  label: string;
  progress?: number;
  failure?: string | null;
  /** Absent for those who may only watch. */
  onCancel?: () => void;
}

/** Progress and Cancel while a job runs, and then why it did not finish, if so. */
export function JobStatus({ status, label, progress, failure, onCancel }: JobStatusProps) {
  if (status === 'FAILED') return <Notice tone="danger">{failure}</Notice>;
  if (status === 'CANCELLED') return <Notice tone="neutral">{t('Cancelled before it was finished.')}</Notice>;
  if (!isUnderWay(status)) return null;
  return (
    <div className={styles.job}>
      <Progress
        label={status === 'QUEUED' ? t('Waiting for a free worker') : label}
        value={progress || undefined}
      />
      {onCancel && <Button onPress={onCancel}>{t('Cancel')}</Button>}
    </div>
  );
}

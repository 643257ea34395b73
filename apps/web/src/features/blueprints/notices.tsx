import { Notice } from '@/ui';
import styles from './blueprints.module.css';
import { t } from './nl.ts';

const Lines = ({ lines }: { lines: readonly string[] }) => (
  <ul className={styles.lines}>
    {lines.map((line) => (
      <li key={line}>{line}</li>
    ))}
  </ul>
);

/** Says how the clinic has moved on from a version, and where the version no longer fits. */
export function OutOfDate({ outdatedBy, obstacles }: Record<'outdatedBy' | 'obstacles', readonly string[]>) {
  return (
    <>
      {outdatedBy.length > 0 && (
        <Notice tone="warning" title={t('Out of date: the clinic has changed since this version was made')}>
          <Lines lines={outdatedBy} />
        </Notice>
      )}
      {obstacles.length > 0 && (
        <Notice
          tone="danger"
          title={t('It does not fit today’s times, staff or rules, so a new version is needed')}
        >
          <Lines lines={obstacles.slice(0, 5)} />
          {obstacles.length > 5 && t('And {count} more.', { count: obstacles.length - 5 })}
        </Notice>
      )}
    </>
  );
}

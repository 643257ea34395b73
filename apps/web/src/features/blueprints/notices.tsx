import { Notice } from '@/ui';
import styles from './blueprints.module.css';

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
        <Notice tone="warning" title="Out of date: the clinic has changed since this version was made">
          <Lines lines={outdatedBy} />
        </Notice>
      )}
      {obstacles.length > 0 && (
        <Notice
          tone="danger"
          title="It does not fit today’s times, staff or rules, so a new version is needed"
        >
          <Lines lines={obstacles.slice(0, 5)} />
          {obstacles.length > 5 && `And ${obstacles.length - 5} more.`}
        </Notice>
      )}
    </>
  );
}

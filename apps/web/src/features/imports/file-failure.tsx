import { Notice } from '@/ui';
import styles from './imports.module.css';

/** What is wrong with a file, a line per fault. */
export function FileFailure({ failure }: { failure: Pick<Error, 'message'> | undefined }) {
  if (!failure) return null;
  return (
    <Notice tone="danger">
      <span className={styles.lines}>{failure.message}</span>
    </Notice>
  );
}

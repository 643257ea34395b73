import { clockTime } from '@clinic-blueprint/solver/clinic';
import { Pin } from 'lucide-react';
import { t } from '../nl.ts';
import { cx } from '../style.ts';
import styles from './agenda.module.css';
import type { Block } from './blocks.ts';

export const KIND_NAMES: Record<Block['kind'], string> = {
  regular: t('Regular'),
  held: t('Held'),
  buffer: t('Buffer'),
};

/** What is written on a block. In a narrow column its kind shrinks to one letter. */
export function BlockFace({ block: { start, end, kind, pinned, changed } }: { block: Block }) {
  return (
    <span className={styles.face}>
      <time className={styles.start}>{clockTime(start)}</time>
      <span className="visually-hidden">–{clockTime(end)} </span>
      <span className={styles.kind} data-letter={KIND_NAMES[kind][0]}>
        <span>{KIND_NAMES[kind]}</span>
      </span>
      {pinned && <Pin role="img" aria-label={t('pinned by the clinic’s set-up')} />}
      {changed && <span className="visually-hidden">, {t('changed')}</span>}
    </span>
  );
}

export function Legend({ buffers, compared }: { buffers: boolean; compared: boolean }) {
  const entry = (kind: Block['kind'], meaning: string) => (
    <span>
      <span className={cx(styles.sample, styles[kind])}>{KIND_NAMES[kind]}</span> {meaning}
    </span>
  );
  return (
    <div className={styles.legend}>
      {entry('regular', t('book a regular patient'))}
      {entry('held', t('keep free for a walk-in'))}
      {buffers && entry('buffer', t('book nobody'))}
      {compared && (
        <span>
          <span className={cx(styles.sample, styles.changed)} /> {t('changed')}
        </span>
      )}
    </div>
  );
}

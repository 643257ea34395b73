import type { ReactNode } from 'react';
import { Text } from './layout.tsx';
import styles from './stats.module.css';
import type { Tone } from './style.ts';

export function Stats({ children }: { children: ReactNode }) {
  return <dl className={styles.stats}>{children}</dl>;
}

interface StatProps {
  label: string;
  value: ReactNode;
  /** Shown in the `tone`. */
  note?: ReactNode;
  tone?: Tone;
  detail?: ReactNode;
}

export function Stat({ label, value, note, tone, detail }: StatProps) {
  return (
    <div className={styles.stat}>
      <dt>{label}</dt>
      <dd className={styles.value}>{value}</dd>
      {note && (
        <dd className={styles.note}>
          <Text tone={tone}>{note}</Text>
        </dd>
      )}
      {detail && <dd className={styles.note}>{detail}</dd>}
    </div>
  );
}

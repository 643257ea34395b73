import type { ReactNode } from 'react';
import { Stack, Text } from '@/ui';
import { ThirdPartyNotices } from '../third-party-notices.tsx';
import styles from './sign-in.module.css';

/** A page for someone who is not signed in. */
export function Frame(props: { title: string; description?: ReactNode; children: ReactNode }) {
  return (
    <main className={styles.frame}>
      <title>{`${props.title} · Clinic Blueprint`}</title>
      <p className={styles.product}>Clinic Blueprint</p>
      <div className={styles.panel}>
        <Stack gap={1}>
          <h1>{props.title}</h1>
          {props.description && <Text>{props.description}</Text>}
        </Stack>
        {props.children}
      </div>
      <ThirdPartyNotices />
    </main>
  );
}

import { ArrowLeft, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, cx, LinkButton, Scroller } from '@/ui';
import { t } from './nl.ts';
import styles from './print.module.css';

/** A sheet as it will be printed, under the buttons Back and Print. */
export function PrintDesk({ title, back, children }: { title: string; back: string; children: ReactNode }) {
  return (
    <>
      <title>{title}</title>
      <div className={cx(styles.toolbar, 'no-print')}>
        <LinkButton icon={ArrowLeft} href={back}>
          {t('Back')}
        </LinkButton>
        <Button variant="primary" icon={Printer} onPress={() => print()}>
          {t('Print')}
        </Button>
      </div>
      <Scroller className={styles.tray}>{children}</Scroller>
    </>
  );
}

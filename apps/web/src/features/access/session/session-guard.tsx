'use client';
import { usePathname, useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { useViewer } from '@/shell';
import { Button, cx, Notice } from '@/ui';
import { t } from '../nl.ts';
import { LockScreen } from './lock-screen.tsx';
import styles from './session.module.css';
import { useSessionClock } from './use-session-clock.ts';

/** Warns before a session runs out, and then covers the page, which keeps whatever was typed in it. */
export function SessionGuard() {
  const { state, check } = useSessionClock();
  const { needsSecondFactor } = useViewer();
  const router = useRouter();
  const path = usePathname();
  useEffect(() => {
    if (needsSecondFactor && path !== '/account') router.replace('/account');
  }, [needsSecondFactor, path, router]);

  if (state.phase === 'open') return null;
  if (state.phase === 'locked') return <LockScreen onSignedIn={check} />;
  return (
    // The attribute keeps it within reach while a dialog is open.
    <div className={cx(styles.warning, 'no-print')} data-react-aria-top-layer>
      <Notice
        tone="warning"
        title={state.canExtend ? t('Are you still there?') : t('Your session is about to end')}
        action={state.canExtend && <Button onPress={check}>{t('Stay signed in')}</Button>}
      >
        <span role="timer">
          {t('This page locks in {seconds, plural, one {# second} other {# seconds}}.', {
            seconds: state.seconds,
          })}
        </span>{' '}
        {t('What you typed is kept.')}
      </Notice>
    </div>
  );
}

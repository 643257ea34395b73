'use client';
import { type ReactNode, Suspense, useEffect } from 'react';
import { I18nProvider } from 'react-aria-components';
import { Provider } from 'urql';
import { client, onReconnect, refresh, useConnected, watchConnection } from '@/lib';
import { Loading, Spinner, Toasts } from '@/ui';
import styles from './app.module.css';

/** Says when the server is away, and brings the page up to date when it or the user comes back. */
function ConnectionBanner() {
  const connected = useConnected();
  useEffect(watchConnection, []);
  useEffect(() => onReconnect(refresh), []);
  useEffect(() => {
    const refreshIfVisible = () => document.hidden || refresh();
    document.addEventListener('visibilitychange', refreshIfVisible);
    return () => document.removeEventListener('visibilitychange', refreshIfVisible);
  }, []);
  return (
    <div aria-live="polite" className="no-print">
      {!connected && (
        <p className={styles.banner}>
          <Spinner />
          <strong>Reconnecting…</strong> This page will catch up by itself.
        </p>
      )}
    </div>
  );
}

export function App({ children }: { children: ReactNode }) {
  return (
    <Provider value={client}>
      <I18nProvider locale="en-GB">
        <ConnectionBanner />
        <Suspense fallback={<Loading />}>{children}</Suspense>
        <Toasts />
      </I18nProvider>
    </Provider>
  );
}

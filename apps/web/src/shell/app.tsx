'use client';
import { usePathname } from 'next/navigation';
import { type ReactNode, Suspense, useEffect, useSyncExternalStore } from 'react';
import { I18nProvider } from 'react-aria-components';
import { language, locale, onReconnect, refresh, useConnected, watchConnection } from '@/lib';
import { cx, Loading, Spinner, Toasts } from '@/ui';
import styles from './app.module.css';
import { Navigation } from './navigation.tsx';
import { t } from './nl.ts';
import { Session } from './session.tsx';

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
          {t.rich('<strong>Reconnecting…</strong> This page will catch up by itself.')}
        </p>
      )}
    </div>
  );
}

interface Props {
  /** Watches over the session, on every page that is behind sign-in. */
  guard: ReactNode;
  children: ReactNode;
}

const PUBLIC_PAGES = ['/sign-in', '/join'];

/** Public pages stand alone, and print pages have a viewer but no navigation. */
function Frame({ guard, children }: Props) {
  const path = usePathname();
  if (PUBLIC_PAGES.includes(path)) return children;
  if (path.endsWith('/print'))
    return (
      <Session>
        {guard}
        {children}
      </Session>
    );
  return (
    <Session>
      {guard}
      <div className={styles.frame}>
        <a href="#main" className={cx(styles.skip, 'no-print')}>
          {t('Skip to content')}
        </a>
        <Navigation />
        <main id="main" tabIndex={-1} className={styles.main}>
          {children}
        </main>
      </div>
    </Session>
  );
}

const neverChanges = () => () => {};

export function App({ guard, children }: Props) {
  // The exported HTML is the same for every language, so it holds no text, and React draws the page after hydrating.
  const isHydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  useEffect(() => {
    document.documentElement.lang = language;
  }, []);
  if (!isHydrated) return null;
  return (
    <I18nProvider locale={locale}>
      <ConnectionBanner />
      <Suspense fallback={<Loading />}>
        <Frame guard={guard}>{children}</Frame>
      </Suspense>
      <Toasts />
    </I18nProvider>
  );
}

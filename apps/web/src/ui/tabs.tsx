import { usePathname } from 'next/navigation';
import { useParam } from '@/lib';
import { Link } from './button.tsx';
import { t } from './nl.ts';
import { cx } from './style.ts';
import styles from './tabs.module.css';

export interface Tab {
  label: string;
  href: string;
  /** By default, whether `href` has the page's path. */
  current?: boolean;
}

/** Tabs are links, since every view has a URL. Tabs that are `false` are left out. */
export function Tabs({ label, tabs }: { label: string; tabs: (Tab | false)[] }) {
  const path = usePathname();
  return (
    <nav aria-label={label} className={cx(styles.tabs, 'no-print')}>
      {tabs
        .filter((tab) => tab !== false)
        .map(({ label, href, current = href.split('?')[0] === path }) => (
          <Link key={href} href={href} aria-current={current ? 'page' : undefined}>
            {label}
          </Link>
        ))}
    </nav>
  );
}

export const useShowsArchived = (): boolean => useParam('show') === 'archived';

/** Switches a list between its active and its archived records. */
export function ArchiveTabs() {
  const path = usePathname();
  const archived = useShowsArchived();
  const tabs = [
    { label: t('Active'), href: path, current: !archived },
    { label: t('Archived'), href: `${path}?show=archived`, current: archived },
  ];
  return <Tabs label={t('Show')} tabs={tabs} />;
}

import {
  Building2,
  CalendarRange,
  Check,
  ChevronsUpDown,
  CircleUser,
  House,
  Inbox,
  LogOut,
  type LucideIcon,
  Scale,
  Shield,
  Users,
} from 'lucide-react';
import { usePathname, useRouter } from 'next/navigation';
import { Button as AriaButton } from 'react-aria-components';
import { sentence } from '@/lib';
import { cx, Link, Menu } from '@/ui';
import { InboxCount } from './inbox-count.tsx';
import styles from './navigation.module.css';
import { t } from './nl.ts';
import { signOut } from './session.tsx';
import { useViewer, type Viewer } from './viewer.ts';

interface Destination {
  label: string;
  path: string;
  icon: LucideIcon;
  /** The pages below it. */
  below?: RegExp;
  isFor: (viewer: Viewer) => boolean;
}

const DESTINATIONS: Destination[] = [
  { label: t('Home'), path: '/', icon: House, isFor: () => true },
  { label: t('Inbox'), path: '/inbox', icon: Inbox, isFor: ({ can }) => can('MANAGER') },
  {
    label: t('Clinics'),
    path: '/clinics',
    icon: CalendarRange,
    below: /^\/(clinic|blueprint|solve|day)/,
    isFor: ({ department }) => Boolean(department),
  },
  {
    label: t('Weight profiles'),
    path: '/weights',
    icon: Scale,
    isFor: ({ can }) => can('PLANNER') || can('MANAGER'),
  },
  { label: t('Members'), path: '/members', icon: Users, isFor: ({ can }) => can('MANAGER') },
  {
    label: t('Administration'),
    path: '/admin',
    icon: Shield,
    isFor: ({ isAdministrator }) => isAdministrator,
  },
];

const ROLES = {
  VIEWER: t('viewer'),
  PLANNER: t('planner'),
  MANAGER: t('manager'),
  SCHEDULER: t('scheduler'),
};

function DepartmentSwitch() {
  const { department, departments, switchDepartment } = useViewer();
  const router = useRouter();
  const path = usePathname();
  const title = (
    <>
      <span className={styles.logo} />
      <span className={styles.name}>
        <strong>{department?.name ?? 'Clinic Blueprint'}</strong>
        <small>{sentence(department?.myRoles.map((role) => ROLES[role]).join(', ') ?? '')}</small>
      </span>
    </>
  );
  if (departments.length < 2) return <div className={styles.department}>{title}</div>;
  return (
    <Menu
      label={t('Departments')}
      trigger={
        <AriaButton className={cx(styles.department, styles.pressable)}>
          <span className="visually-hidden">{t('Switch department:')} </span>
          {title}
          <ChevronsUpDown aria-hidden />
        </AriaButton>
      }
      entries={departments.map(({ id, name }) => ({
        label: name,
        icon: id === department?.id ? Check : Building2,
        onAction() {
          switchDepartment(id);
          router.push(path === '/clinics' || path === '/weights' ? path : '/');
        },
      }))}
    />
  );
}

export function Navigation() {
  const viewer = useViewer();
  const router = useRouter();
  const current = usePathname();
  return (
    <header className={cx(styles.side, 'no-print')}>
      <div className={styles.bar}>
        <DepartmentSwitch />
        <nav aria-label={t('Main')} className={styles.links}>
          {DESTINATIONS.filter(({ isFor }) => isFor(viewer)).map(({ label, path, icon: Icon, below }) => (
            <Link
              key={path}
              href={path}
              className={cx(styles.link, styles.pressable)}
              aria-current={current === path ? 'page' : below?.test(current)}
            >
              <Icon aria-hidden />
              {label}
              {path === '/inbox' && <InboxCount />}
            </Link>
          ))}
        </nav>
        <Menu
          label={t('Account')}
          trigger={
            <AriaButton className={cx(styles.link, styles.pressable, styles.account)}>
              <CircleUser aria-hidden />
              <span className="visually-hidden">{t('Account menu:')} </span>
              <span className={styles.user}>{viewer.user.name}</span>
            </AriaButton>
          }
          entries={[
            { label: t('Your account'), icon: CircleUser, onAction: () => router.push('/account') },
            { label: t('Sign out'), icon: LogOut, onAction: signOut },
          ]}
        />
      </div>
    </header>
  );
}

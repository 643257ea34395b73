import { CircleAlert, CircleCheck, Info, type LucideIcon, SearchX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';
import { type Answer, type Failure, refresh, sentence } from '@/lib';
import { Button, LinkButton } from './button.tsx';
import styles from './feedback.module.css';
import { Row } from './layout.tsx';
import { t } from './nl.ts';
import { Spinner } from './spinner.tsx';
import { disciplineColour, type Tone } from './style.ts';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}

/** A discipline's name with its colour. `index` is its position in the clinic. */
export function DisciplineName({ index, children }: { index: number; children: ReactNode }) {
  return (
    <span className={styles.discipline} style={{ '--colour': disciplineColour(index) }}>
      {children}
    </span>
  );
}

const ICONS = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface Message {
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, children }: Message & { tone?: Tone }) {
  const Icon = ICONS[tone];
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div className={styles.noticeText}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {action && <Row>{action}</Row>}
    </div>
  );
}

/** Says why an action failed, and nothing when it did not. */
export function FailureNotice({ failure }: { failure: Pick<Failure, 'message'> | undefined }) {
  return failure ? <Notice tone="danger">{sentence(failure.message)}</Notice> : null;
}

export function EmptyState({ icon: Icon, title, action, children }: Message & { icon?: LucideIcon }) {
  return (
    <div className={styles.empty}>
      {Icon && (
        <span className={styles.emptyIcon}>
          <Icon aria-hidden />
        </span>
      )}
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action && <Row>{action}</Row>}
    </div>
  );
}

const NOT_FOUND = {
  page: t('This page was not found'),
  clinic: t('This clinic was not found'),
  blueprint: t('This blueprint was not found'),
  solve: t('This solve was not found'),
  department: t('This department was not found'),
  'day plan': t('This day plan was not found'),
};

export function NotFound({ what = 'page' }: { what?: keyof typeof NOT_FOUND }) {
  return (
    <EmptyState
      icon={SearchX}
      title={NOT_FOUND[what]}
      action={<LinkButton href="/">{t('Go to the home page')}</LinkButton>}
    >
      {t('Check the link. If it came from a colleague, ask their department’s manager for access.')}
    </EmptyState>
  );
}

export function Loading({ label = t('Loading…') }: { label?: string }) {
  return (
    <div className={styles.loading} role="status">
      <Spinner />
      {label}
    </div>
  );
}

/** Shows a query's data once it is there, and until then its progress or its failure. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Answer<Data>;
  children: (data: Data) => ReactNode;
}) {
  if (query.data) return children(query.data);
  if (!query.failure) return <Loading />;
  return (
    <Notice tone="danger" action={<Button onPress={refresh}>{t('Try again')}</Button>}>
      {query.failure.message}
    </Notice>
  );
}

/** `value` runs from 0 to 1. Without it the bar only shows that work goes on. */
export function Progress({ label, value }: { label: string; value?: number }) {
  return (
    <ProgressBar className={styles.progress} value={value} maxValue={1} isIndeterminate={value === undefined}>
      <Label>{label}</Label>
      <div className={styles.track}>
        <div
          className={value === undefined ? styles.sweep : styles.fill}
          style={value === undefined ? undefined : { width: `${value * 100}%` }}
        />
      </div>
    </ProgressBar>
  );
}

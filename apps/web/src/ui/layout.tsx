import { ChevronRight } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { Link } from './button.tsx';
import styles from './layout.module.css';
import { t } from './nl.ts';
import { cx, type Tone } from './style.ts';

type Gap = 1 | 2 | 3 | 4 | 5 | 6;
type Children = { children: ReactNode };

export function Stack({ gap = 4, children }: Children & { gap?: Gap }) {
  return (
    <div className={styles.stack} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

interface RowProps extends Children {
  gap?: Gap;
  align?: 'start' | 'center' | 'end' | 'baseline';
  justify?: 'start' | 'end' | 'space-between';
}

/** Side by side, wrapping when there is no room. */
export function Row({ gap = 2, align = 'center', justify, children }: RowProps) {
  return (
    <div
      className={styles.row}
      style={{ gap: `var(--space-${gap})`, alignItems: align, justifyContent: justify }}
    >
      {children}
    </div>
  );
}

/** Equal columns of at least `min` pixels, as many as fit. */
export function Columns({ min = 320, children }: Children & { min?: number }) {
  return (
    <div className={styles.columns} style={{ '--min': `${min}px` }}>
      {children}
    </div>
  );
}

/** The main matter with a narrower column beside it, or below it on a tablet. */
export function Split({ aside, children }: Children & { aside: ReactNode }) {
  return (
    <div className={styles.split}>
      <Stack>{children}</Stack>
      <div className={styles.aside}>{aside}</div>
    </div>
  );
}

interface Heading {
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

interface PageProps extends Heading {
  title: string;
  badges?: ReactNode;
  /** The pages above this one. */
  crumbs?: { label: string; href: string }[];
  tabs?: ReactNode;
}

export function Page({ title, badges, crumbs, description, actions, tabs, children }: PageProps) {
  return (
    <div className={styles.page}>
      <title>{`${title} · Clinic Blueprint`}</title>
      <header className={styles.pageHeader}>
        {crumbs && (
          <nav aria-label={t('Breadcrumb')} className={cx(styles.crumbs, 'no-print')}>
            {crumbs.map((crumb) => (
              <Link key={crumb.href} href={crumb.href}>
                {crumb.label}
                <ChevronRight aria-hidden />
              </Link>
            ))}
          </nav>
        )}
        <div className={styles.heading}>
          <div>
            <Row gap={3}>
              <h1>{title}</h1>
              {badges}
            </Row>
            {description && <div className={styles.description}>{description}</div>}
          </div>
          {actions && <Row>{actions}</Row>}
        </div>
        {tabs}
      </header>
      {children}
    </div>
  );
}

/** A titled part of a page. With `flush`, a table inside it runs from edge to edge. */
export function Card(props: Heading & { title?: ReactNode; flush?: boolean }) {
  const { title, description, actions, flush, children } = props;
  const id = useId();
  return (
    <section className={styles.card} aria-labelledby={title ? id : undefined}>
      {(title || actions) && (
        <div className={styles.heading}>
          <div>
            {title && <h2 id={id}>{title}</h2>}
            {description && <div className={styles.description}>{description}</div>}
          </div>
          {actions && <Row>{actions}</Row>}
        </div>
      )}
      {children && <div className={flush ? styles.flush : styles.cardBody}>{children}</div>}
    </section>
  );
}

/** Inline text, muted unless it has a tone. */
export function Text({ tone, small, children }: Children & { tone?: Tone; small?: boolean }) {
  return (
    <span className={cx(styles.text, small && styles.small)} data-tone={tone}>
      {children}
    </span>
  );
}

/** Detail that sits one click away. It opens whenever `open` turns true, and only the user closes it. */
export function Details({ summary, open, children }: Children & { summary: string; open?: boolean }) {
  const ref = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (open && ref.current) ref.current.open = true;
  }, [open]);
  return (
    <details ref={ref} className={styles.details}>
      <summary>
        <ChevronRight aria-hidden />
        {summary}
      </summary>
      <Stack>{children}</Stack>
    </details>
  );
}

/** Labelled values. A fact without a value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className={styles.facts}>
      {Object.entries(facts)
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

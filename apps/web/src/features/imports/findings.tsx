import type { UnusableRow } from '@clinic-blueprint/files';
import type { Message } from '@clinic-blueprint/solver/messages';
import type { ReactNode } from 'react';
import { sentence } from '@/lib';
import { Badge, Notice, Row, Table, Text } from '@/ui';
import styles from './imports.module.css';
import { t } from './nl.ts';

export function Warnings({ warnings, action }: { warnings: Message[]; action?: ReactNode }) {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning" title={t('About this file')} action={action}>
      <ul className={styles.changes}>
        {warnings.map(({ message }) => (
          <li key={message}>{sentence(message)}.</li>
        ))}
      </ul>
    </Notice>
  );
}

interface RowCausesProps {
  label: string;
  summary: string;
  rows: Pick<UnusableRow, 'row' | 'sheet' | 'cause'>[];
  /** Of all such rows, when only the first are given. */
  count?: number;
}

export function RowCauses({ label, summary, rows, count = rows.length }: RowCausesProps) {
  if (count === 0) return null;
  return (
    <>
      <Row>
        <Badge tone="warning">{summary}</Badge>
        {count > rows.length && (
          <Text small>{t('The first {rows, number} are listed.', { rows: rows.length })}</Text>
        )}
      </Row>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section className={styles.unusable} aria-label={summary} tabIndex={0}>
        <Table
          label={label}
          rows={rows}
          columns={[
            {
              header: t('Row'),
              width: rows[0]?.sheet ? 160 : 60,
              cell: ({ row, sheet }) => (sheet ? `${sheet}, ${row}` : row),
            },
            { header: t('Cause'), cell: ({ cause }) => sentence(cause) },
          ]}
        />
      </section>
    </>
  );
}

export function UnusableRows({ rows, count = rows.length }: Pick<RowCausesProps, 'rows' | 'count'>) {
  const summary = t('{rows, plural, one {# row} other {# rows}} cannot be used', { rows: count });
  return <RowCauses label={t('Rows that cannot be used')} summary={summary} rows={rows} count={count} />;
}

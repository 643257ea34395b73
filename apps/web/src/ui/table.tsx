import type { ReactNode } from 'react';
import { setParams, useParam } from '@/lib';
import { Button } from './button.tsx';
import { t } from './nl.ts';
import { Scroller } from './scroller.tsx';
import { cx } from './style.ts';
import styles from './table.module.css';

export interface Column<Item> {
  header: string;
  cell: (item: Item, index: number) => ReactNode;
  /** Aligned right, as numbers and a row's actions are. */
  numeric?: boolean;
  hideHeader?: boolean;
  width?: number;
}

export interface TableProps<Item> {
  label: string;
  rows: readonly Item[];
  /** The first one names its row. Columns that are `false` are left out. */
  columns: (Column<Item> | false)[];
  /** By default the row's position. */
  rowKey?: (item: Item) => string | number;
  isSelected?: (item: Item) => boolean;
  /** Shown in place of a table without rows. */
  empty?: ReactNode;
}

export function Table<Item>({ label, rows, rowKey, isSelected, empty, ...props }: TableProps<Item>) {
  if (rows.length === 0 && empty) return empty;
  const columns = props.columns
    .filter((column) => column !== false)
    .map((column, position) => ({ ...column, position }));
  return (
    <Scroller>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ header, numeric, hideHeader, width, position }) => (
              <th key={position} scope="col" className={cx(numeric && styles.numeric)} style={{ width }}>
                <span className={cx(hideHeader && 'visually-hidden')}>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((item, index) => (
            <tr key={rowKey?.(item) ?? index} className={cx(isSelected?.(item) && styles.selected)}>
              {columns.map(({ numeric, cell, position }) => {
                const Cell = position === 0 ? 'th' : 'td';
                return (
                  <Cell
                    key={position}
                    scope={position === 0 ? 'row' : undefined}
                    className={cx(numeric && styles.numeric)}
                  >
                    {cell(item, index)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

interface PagerProps {
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
  param?: string;
}

/** Moves through a Relay connection whose query takes its variables from `usePage`. */
export function Pager({ pageInfo, param = 'after' }: PagerProps) {
  const onFirstPage = useParam(param) === '';
  if (onFirstPage && !pageInfo.hasNextPage) return null;
  const go = (cursor: string | null | undefined) => setParams({ [param]: cursor }, 'push');
  return (
    <div className={styles.pager}>
      <Button size="small" isDisabled={onFirstPage} onPress={() => go(null)}>
        {t('First page')}
      </Button>
      <Button size="small" isDisabled={!pageInfo.hasNextPage} onPress={() => go(pageInfo.endCursor)}>
        {t('Next page')}
      </Button>
    </div>
  );
}

/** A border for a table that does not run from edge to edge of a card. */
export function Framed({ children }: { children: ReactNode }) {
  return <div className={styles.framed}>{children}</div>;
}

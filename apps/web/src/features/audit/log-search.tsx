import type { ReactNode } from 'react';
import { href, setParams, useParam } from '@/lib';
import { DownloadButton, Row, TextField } from '@/ui';
import { t } from './nl.ts';

/** The start of a date, or of a later one, by the browser's clock. */
function midnight(date: string, daysLater = 0): string | undefined {
  const start = new Date(`${date}T00:00`);
  start.setDate(start.getDate() + daysLater);
  return /^[12]\d{3}-/.test(date) && !Number.isNaN(start.getTime()) ? start.toISOString() : undefined;
}

/** The search in the query string, as the API takes it. */
export function useLogSearch() {
  return { search: useParam('search'), from: midnight(useParam('from')), until: midnight(useParam('to'), 1) };
}

interface Props {
  file: 'access-log.csv' | 'audit-trail.csv';
  placeholder: string;
  /** Further filters: their fields, and their values for the export. */
  children?: ReactNode;
  filters?: Record<string, string | undefined>;
}

export function LogSearch({ file, placeholder, filters, children }: Props) {
  const [search, from, to] = [useParam('search'), useParam('from'), useParam('to')];
  const set = (name: string) => (value: string) => setParams({ [name]: value, after: null });
  return (
    <Row align="end">
      <TextField
        label={t('Search')}
        type="search"
        placeholder={placeholder}
        width={300}
        defaultValue={search}
        onChange={set('search')}
      />
      {children}
      <TextField label={t('From')} type="date" width={160} defaultValue={from} onChange={set('from')} />
      <TextField
        label={t('Up to and including')}
        type="date"
        width={160}
        defaultValue={to}
        onChange={set('to')}
      />
      <DownloadButton path={href(`/logs/${file}`, { ...useLogSearch(), ...filters })}>
        {t('Export as CSV')}
      </DownloadButton>
    </Row>
  );
}

'use client';
import { NotFound, Page } from '@/ui';
import { t } from './nl.ts';

export default function NotFoundPage() {
  return (
    <Page title={t('Not found')}>
      <NotFound />
    </Page>
  );
}

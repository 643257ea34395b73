'use client';
import { Button, Notice, Page } from '@/ui';
import { t } from './nl.ts';

export default function ErrorPage() {
  return (
    <Page title={t('This page could not be shown')}>
      <Notice tone="danger" action={<Button onPress={() => location.reload()}>{t('Reload')}</Button>}>
        {t(
          'Everything that you saved is safe. Reload the page, and tell your administrator if this keeps happening.',
        )}
      </Notice>
    </Page>
  );
}

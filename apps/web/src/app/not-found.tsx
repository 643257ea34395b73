'use client';
import { NotFound, Page } from '@/ui';

export default function NotFoundPage() {
  return (
    <Page title="Not found">
      <NotFound />
    </Page>
  );
}

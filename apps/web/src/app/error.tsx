'use client';
import { Button, Notice, Page } from '@/ui';

export default function ErrorPage() {
  return (
    <Page title="This page could not be shown">
      <Notice tone="danger" action={<Button onPress={() => location.reload()}>Reload</Button>}>
        Everything that you saved is safe. Reload the page, and tell your administrator if this keeps
        happening.
      </Notice>
    </Page>
  );
}

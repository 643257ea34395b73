import { Building2 } from 'lucide-react';
import { href } from '@/lib';
import { Button } from '@/ui';
import { t } from '../nl.ts';

export function ProviderButton({ name, url, next }: { name: string; url: string; next?: string }) {
  return (
    <Button variant="primary" icon={Building2} onPress={() => location.assign(href(url, { next }))}>
      {t('Continue with {name}', { name })}
    </Button>
  );
}

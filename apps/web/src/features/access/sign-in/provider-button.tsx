import { Building2 } from 'lucide-react';
import { href } from '@/lib';
import { Button } from '@/ui';

export function ProviderButton({ name, url, next }: { name: string; url: string; next?: string }) {
  return (
    <Button variant="primary" icon={Building2} onPress={() => location.assign(href(url, { next }))}>
      Continue with {name}
    </Button>
  );
}

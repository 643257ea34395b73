import { Printer } from 'lucide-react';
import { href } from '@/lib';
import { LinkButton } from '@/ui';
import { t } from './nl.ts';

export function PrintProposal({ id }: { id: string }) {
  return (
    <LinkButton icon={Printer} href={href('/blueprint/proposal/print', { id })}>
      {t('One-page proposal')}
    </LinkButton>
  );
}

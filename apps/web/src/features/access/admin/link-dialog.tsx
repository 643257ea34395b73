import { formatDateTime } from '@/lib';
import { SecretDialog } from '../secret-dialog.tsx';

export interface AccountLink {
  url: string;
  expiresAt: string;
  account: { name: string };
}

export function LinkDialog({ link, onClose }: { link: AccountLink; onClose: () => void }) {
  return (
    <SecretDialog
      title={`Give this link to ${link.account.name}`}
      description={`Whoever opens it chooses the password. It works once, until ${formatDateTime(link.expiresAt)}.`}
      label="Link"
      secret={link.url}
      onClose={onClose}
    />
  );
}

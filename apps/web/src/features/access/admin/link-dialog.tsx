import { formatDateTime } from '@/lib';
import { t } from '../nl.ts';
import { SecretDialog } from '../secret-dialog.tsx';

export interface AccountLink {
  url: string;
  expiresAt: string;
  isMailed: boolean;
  account: { name: string };
}

export function LinkDialog({ link, onClose }: { link: AccountLink; onClose: () => void }) {
  return (
    <SecretDialog
      title={t(link.isMailed ? 'A link is being mailed to {name}' : 'Give this link to {name}', {
        name: link.account.name,
      })}
      description={t(
        link.isMailed
          ? 'If the mail does not arrive, hand this link over yourself. It works once, until {time}.'
          : 'Whoever opens it chooses the password. It works once, until {time}.',
        { time: formatDateTime(link.expiresAt) },
      )}
      label={t('Link')}
      secret={link.url}
      onClose={onClose}
    />
  );
}

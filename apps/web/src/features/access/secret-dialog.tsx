import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button, Dialog, Row, Stack, TextField } from '@/ui';
import { t } from './nl.ts';

interface Props {
  title: string;
  label: string;
  secret: string;
  description: ReactNode;
  onClose: () => void;
}

/** Hands over a link or a key that the server will not show again. */
export function SecretDialog({ title, label, secret, description, onClose }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy() {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(secret);
      setCopied(true);
    } catch {
      // The clipboard is closed to pages that are served without TLS.
      setCopied(document.execCommand('copy'));
    }
  }

  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <Stack>
        <TextField
          label={label}
          value={secret}
          isReadOnly
          inputRef={input}
          description={t('It is shown only now.')}
        />
        <Row justify="end">
          <Button onPress={onClose}>{t('Done')}</Button>
          <Button variant="primary" icon={copied ? Check : Copy} onPress={copy} autoFocus>
            {copied ? t('Copied') : t('Copy')}
          </Button>
        </Row>
      </Stack>
    </Dialog>
  );
}

import { useState } from 'react';
import { encode } from 'uqr';
import { refresh } from '@/lib';
import { useViewer } from '@/shell';
import { Badge, Button, Card, Dialog, FormDialog, Notice, Row, Stack, TextField, toast } from '@/ui';
import { t } from '../nl.ts';
import { besideFields, useAuthRoute } from '../use-auth-route.ts';
import { CurrentPasswordField } from './current-password.tsx';

interface Offer {
  uri: string;
  recoveryCodes: string[];
}

export function SecondFactorCard({ isAdded }: { isAdded: boolean }) {
  const { needsSecondFactor } = useViewer();
  const [dialog, setDialog] = useState<'add' | 'remove'>();
  function close() {
    setDialog(undefined);
    refresh();
  }
  return (
    <Card
      title={t('Authenticator app')}
      description={t('With an app on your phone, signing in takes a code as well as your password.')}
      actions={
        <Button
          variant={needsSecondFactor ? 'primary' : 'secondary'}
          onPress={() => setDialog(isAdded ? 'remove' : 'add')}
        >
          {isAdded ? t('Remove app') : t('Add app')}
        </Button>
      }
    >
      {needsSecondFactor ? (
        <Notice tone="warning">{t('Your hospital requires an authenticator app. Add one to go on.')}</Notice>
      ) : (
        <Row>{isAdded ? <Badge tone="success">{t('In use')}</Badge> : <Badge>{t('Not added')}</Badge>}</Row>
      )}
      {dialog === 'add' && <AddDialog onClose={close} />}
      {dialog === 'remove' && <RemoveDialog onClose={close} />}
    </Card>
  );
}

function AddDialog({ onClose }: { onClose: () => void }) {
  const [currentPassword, setCurrentPassword] = useState('');
  const [offer, setOffer] = useState<Offer>();
  const ask = useAuthRoute<Offer>('second-factor/offer');
  if (offer) return <ScanDialog offer={offer} onClose={onClose} />;
  return (
    <FormDialog
      title={t('Add an authenticator app')}
      submitLabel={t('Continue')}
      action={besideFields(ask)}
      onSubmit={async () => setOffer(await ask.run({ currentPassword }))}
      onClose={onClose}
    >
      <CurrentPasswordField value={currentPassword} onChange={setCurrentPassword} failure={ask.failure} />
    </FormDialog>
  );
}

function ScanDialog({ offer, onClose }: { offer: Offer; onClose: () => void }) {
  const [code, setCode] = useState('');
  const [isConfirmed, setConfirmed] = useState(false);
  const confirm = useAuthRoute('second-factor/confirm');
  if (isConfirmed) {
    return (
      <Dialog
        title={t('Keep your recovery codes')}
        description={t('Each lets you sign in once without your phone. They are shown only now.')}
        onClose={onClose}
      >
        <Stack>
          <TextField
            label={t('Recovery codes')}
            rows={offer.recoveryCodes.length}
            isReadOnly
            value={offer.recoveryCodes.join('\n')}
          />
          <Row justify="end">
            <Button variant="primary" onPress={onClose}>
              {t('Done')}
            </Button>
          </Row>
        </Stack>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={t('Scan this with the app')}
      description={t('Adding the app signs you out on every other computer.')}
      submitLabel={t('Add app')}
      action={confirm}
      onSubmit={async () => setConfirmed(Boolean(await confirm.run({ code })))}
      onClose={onClose}
    >
      <QrCode text={offer.uri} />
      <TextField
        label={t('Or type this key into the app')}
        isReadOnly
        rows={2}
        value={new URL(offer.uri).searchParams.get('secret') ?? ''}
      />
      <TextField
        label={t('Code')}
        description={t('The six digits that the app now shows.')}
        autoComplete="one-time-code"
        inputMode="numeric"
        autoFocus
        value={code}
        onChange={setCode}
      />
    </FormDialog>
  );
}

function QrCode({ text }: { text: string }) {
  const { size, data } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <svg
      role="img"
      aria-label={t('QR code')}
      viewBox={`0 0 ${size} ${size}`}
      style={{ width: 212, height: 212 }}
      shapeRendering="crispEdges"
    >
      <path d={squares.join('')} />
    </svg>
  );
}

function RemoveDialog({ onClose }: { onClose: () => void }) {
  const [currentPassword, setCurrentPassword] = useState('');
  const remove = useAuthRoute('second-factor/remove');

  async function submit() {
    if (!(await remove.run({ currentPassword }))) return;
    toast(t('Removed your authenticator app'));
    onClose();
  }

  return (
    <FormDialog
      title={t('Remove your authenticator app?')}
      description={t('Your password alone will then open your account.')}
      submitLabel={t('Remove')}
      danger
      action={besideFields(remove)}
      onSubmit={submit}
      onClose={onClose}
    >
      <CurrentPasswordField value={currentPassword} onChange={setCurrentPassword} failure={remove.failure} />
    </FormDialog>
  );
}

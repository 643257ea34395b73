import { Plus } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { issueAt, useData } from '@/lib';
import { LanguageSetting, useViewer } from '@/shell';
import { Badge, Button, Card, EmptyState, FormDialog, Page, Table, toast } from '@/ui';
import { ApiKeys } from '../api-keys.tsx';
import { NewPasswordField } from '../new-password.tsx';
import { t } from '../nl.ts';
import { RoleBadges } from '../roles.tsx';
import { ThirdPartyNotices } from '../third-party-notices.tsx';
import { besideFields, useAuthRoute } from '../use-auth-route.ts';
import { CurrentPasswordField } from './current-password.tsx';
import { NewKeyDialog } from './new-key-dialog.tsx';
import { SecondFactorCard } from './second-factor.tsx';

const AccountQuery = graphql(`
  query Account { viewer { hasPassword hasSecondFactor apiKeyMaxDays } }
`);

export function AccountPage() {
  const { user, isAdministrator, departments, needsSecondFactor } = useViewer();
  const {
    hasPassword,
    hasSecondFactor = false,
    apiKeyMaxDays,
  } = useData(AccountQuery, {}).data?.viewer ?? {};
  const [dialog, setDialog] = useState<'password' | 'key'>();
  const close = () => setDialog(undefined);
  return (
    <Page
      title={t('Your account')}
      description={`${user.name}, ${user.email}`}
      badges={isAdministrator && <Badge tone="info">{t('Administrator')}</Badge>}
      actions={hasPassword && <Button onPress={() => setDialog('password')}>{t('Change password')}</Button>}
    >
      {!needsSecondFactor && (
        <Card title={t('Your roles')} flush>
          <Table
            label={t('Your roles')}
            rows={departments}
            empty={
              <EmptyState title={t('You are in no department')}>
                {t('A department’s manager can add you.')}
              </EmptyState>
            }
            columns={[
              { header: t('Department'), cell: ({ name }) => name },
              { header: t('Roles'), cell: ({ myRoles }) => <RoleBadges roles={myRoles} /> },
            ]}
          />
        </Card>
      )}
      {hasPassword && <SecondFactorCard isAdded={hasSecondFactor} />}
      <LanguageSetting />
      {departments.length > 0 && (
        <Card
          title={t('API keys')}
          description={t('A key acts in your name, and stops working when you lose its role.')}
          actions={
            <Button icon={Plus} onPress={() => setDialog('key')}>
              {t('New API key')}
            </Button>
          }
          flush
        >
          <ApiKeys />
        </Card>
      )}
      <ThirdPartyNotices />
      {dialog === 'password' && <PasswordDialog onClose={close} />}
      {dialog === 'key' && <NewKeyDialog maxDays={apiKeyMaxDays} onClose={close} />}
    </Page>
  );
}

function PasswordDialog({ onClose }: { onClose: () => void }) {
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');
  const change = useAuthRoute('change-password');

  async function submit() {
    if (!(await change.run({ currentPassword, newPassword }))) return;
    toast(t('Changed your password'));
    onClose();
  }

  return (
    <FormDialog
      title={t('Change password')}
      description={t('This signs you out on every other computer.')}
      submitLabel={t('Save')}
      action={besideFields(change)}
      onSubmit={submit}
      onClose={onClose}
    >
      <CurrentPasswordField value={currentPassword} onChange={setCurrentPassword} failure={change.failure} />
      <NewPasswordField
        value={newPassword}
        onChange={setNewPassword}
        error={issueAt(change.failure, 'newPassword')}
      />
    </FormDialog>
  );
}

import { Plus } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { issueAt, useData } from '@/lib';
import { LanguageSetting, useViewer } from '@/shell';
import { Badge, Button, Card, EmptyState, FormDialog, Page, Table, TextField, toast } from '@/ui';
import { ApiKeys } from '../api-keys.tsx';
import { NewPasswordField } from '../new-password.tsx';
import { RoleBadges } from '../roles.tsx';
import { besideFields, useAuthRoute } from '../use-auth-route.ts';
import { NewKeyDialog } from './new-key-dialog.tsx';

const HasPasswordQuery = graphql(`
  query HasPassword { viewer { hasPassword } }
`);

export function AccountPage() {
  const { user, isAdministrator, departments } = useViewer();
  const hasPassword = useData(HasPasswordQuery, {}).data?.viewer?.hasPassword;
  const [dialog, setDialog] = useState<'password' | 'key'>();
  const close = () => setDialog(undefined);
  return (
    <Page
      title="Your account"
      description={`${user.name}, ${user.email}`}
      badges={isAdministrator && <Badge tone="info">Administrator</Badge>}
      actions={hasPassword && <Button onPress={() => setDialog('password')}>Change password</Button>}
    >
      <Card title="Your roles" flush>
        <Table
          label="Your roles"
          rows={departments}
          empty={
            <EmptyState title="You are in no department">A department’s manager can add you.</EmptyState>
          }
          columns={[
            { header: 'Department', cell: ({ name }) => name },
            { header: 'Roles', cell: ({ myRoles }) => <RoleBadges roles={myRoles} /> },
          ]}
        />
      </Card>
      <LanguageSetting />
      {departments.length > 0 && (
        <Card
          title="API keys"
          description="A key acts in your name, and stops working when you lose its role."
          actions={
            <Button icon={Plus} onPress={() => setDialog('key')}>
              New API key
            </Button>
          }
          flush
        >
          <ApiKeys />
        </Card>
      )}
      {dialog === 'password' && <PasswordDialog onClose={close} />}
      {dialog === 'key' && <NewKeyDialog onClose={close} />}
    </Page>
  );
}

function PasswordDialog({ onClose }: { onClose: () => void }) {
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');
  const change = useAuthRoute('change-password');

  async function submit() {
    if (!(await change.run({ currentPassword, newPassword }))) return;
    toast('Changed your password');
    onClose();
  }

  return (
    <FormDialog
      title="Change password"
      description="This signs you out on every other computer."
      submitLabel="Save"
      action={besideFields(change)}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        autoFocus
        value={currentPassword}
        onChange={setCurrentPassword}
        error={issueAt(change.failure, 'currentPassword')}
      />
      <NewPasswordField
        value={newPassword}
        onChange={setNewPassword}
        error={issueAt(change.failure, 'newPassword')}
      />
    </FormDialog>
  );
}

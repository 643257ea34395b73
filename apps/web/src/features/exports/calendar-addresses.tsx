import { useState } from 'react';
import { SecretDialog } from '@/features/access/secret-dialog.tsx';
import { graphql } from '@/generated';
import { formatDateTime, useAction, useData } from '@/lib';
import { Button, Card, FormDialog, Framed, Loaded, Row, Table } from '@/ui';
import { t } from './nl.ts';

const CALENDARS = graphql(`
  query ClinicCalendars($id: ID!) {
    clinic(id: $id) { id calendars { clinicianId name createdAt lastReadAt } }
  }
`);

const CREATE = graphql(`
  mutation CreateCalendarAddress($clinicId: ID!, $clinicianId: String!) {
    createCalendarAddress(clinicId: $clinicId, clinicianId: $clinicianId) {
      __typename
      ... on CalendarAddress { url }
      ... on Error { message }
    }
  }
`);

const REVOKE = graphql(`
  mutation RevokeCalendarAddress($clinicId: ID!, $clinicianId: String!) {
    revokeCalendarAddress(clinicId: $clinicId, clinicianId: $clinicianId) {
      __typename
      ... on Error { message }
    }
  }
`);

interface DialogProps {
  clinicId: string;
  calendar: { clinicianId: string; name: string; createdAt?: string | null };
  onClose: () => void;
}

function CreateDialog({ clinicId, calendar: { clinicianId, name, createdAt }, onClose }: DialogProps) {
  const create = useAction(CREATE);
  const [url, setUrl] = useState<string>();
  const title = t('Calendar address for {name}', { name });
  return url ? (
    <SecretDialog
      title={title}
      label={t('Address')}
      secret={url}
      description={t('In Outlook, choose Add calendar, then Subscribe from web, and paste this address.')}
      onClose={onClose}
    />
  ) : (
    <FormDialog
      title={title}
      description={
        createdAt
          ? t('The present address stops working, so its calendars must subscribe again.')
          : t('Anyone who has the address can see these places, without signing in.')
      }
      submitLabel={t('Make the address')}
      action={create}
      onSubmit={async () => setUrl((await create.run({ clinicId, clinicianId }))?.url)}
      onClose={onClose}
    />
  );
}

function RevokeDialog({ clinicId, calendar: { clinicianId, name }, onClose }: DialogProps) {
  const revoke = useAction(REVOKE);
  return (
    <FormDialog
      title={t('Revoke the address of {name}?', { name })}
      description={t('Calendars that subscribe to it get no more updates.')}
      submitLabel={t('Revoke')}
      danger
      action={revoke}
      onSubmit={async () => (await revoke.run({ clinicId, clinicianId })) && onClose()}
      onClose={onClose}
    />
  );
}

export function CalendarAddresses({ clinicId, canPlan }: { clinicId: string; canPlan: boolean }) {
  const query = useData(CALENDARS, { id: clinicId });
  const [open, setOpen] = useState<{ Dialog: typeof CreateDialog; calendar: DialogProps['calendar'] }>();
  const actions = (calendar: DialogProps['calendar']) => (
    <Row justify="end">
      <Button
        size="small"
        aria-label={t('New address for {name}', { name: calendar.name })}
        onPress={() => setOpen({ Dialog: CreateDialog, calendar })}
      >
        {t('New address')}
      </Button>
      {calendar.createdAt && (
        <Button
          size="small"
          aria-label={t('Revoke the address of {name}?', { name: calendar.name })}
          onPress={() => setOpen({ Dialog: RevokeDialog, calendar })}
        >
          {t('Revoke')}
        </Button>
      )}
    </Row>
  );
  return (
    <Card
      title={t('Calendar subscriptions')}
      description={t(
        'A calendar that subscribes keeps itself up to date, half a year ahead. It shows places, and nothing about patients. A planner makes the address.',
      )}
    >
      <Loaded query={query}>
        {({ clinic }) => (
          <Framed>
            <Table
              label={t('Calendar subscriptions')}
              rows={clinic?.calendars ?? []}
              rowKey={({ clinicianId }) => clinicianId}
              columns={[
                { header: t('Calendar of'), cell: ({ name }) => name },
                {
                  header: t('Address made'),
                  cell: ({ createdAt }) => (createdAt ? formatDateTime(createdAt) : t('No address')),
                },
                {
                  header: t('Last read'),
                  cell: ({ lastReadAt }) => (lastReadAt ? formatDateTime(lastReadAt) : '–'),
                },
                ...(canPlan
                  ? [{ header: t('Actions'), hideHeader: true, numeric: true, cell: actions }]
                  : []),
              ]}
            />
          </Framed>
        )}
      </Loaded>
      {open && (
        <open.Dialog clinicId={clinicId} calendar={open.calendar} onClose={() => setOpen(undefined)} />
      )}
    </Card>
  );
}

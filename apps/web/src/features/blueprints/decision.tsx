import { Check, X } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { type Failure, formatDate, issueAt, useAction } from '@/lib';
import { Button, FormDialog, Text, TextField, toast, toastFailure } from '@/ui';
import { ApprovalImpact } from './approval-impact.tsx';
import { t } from './nl.ts';
import { apartFromFields, useStartDate } from './start-date.ts';

const APPROVE = graphql(`
  mutation ApproveBlueprint($id: ID!, $from: Date!) {
    approveBlueprint(id: $id, from: $from) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

const REJECT = graphql(`
  mutation RejectBlueprint($id: ID!, $reason: String!) {
    rejectBlueprint(id: $id, reason: $reason) {
      __typename
      ... on Error { message }
      ... on InputError { issues { path message } }
    }
  }
`);

interface Proposal {
  id: string;
  version: number;
  ownWork: boolean;
  proposedFrom: string | null;
  clinic: { name: string; today: string };
}

/** When another manager was first, the dialog closes with the proposal, so the reason needs a toast. */
const outlastDialog = {
  onFailure: (failure: Failure) => failure.__typename === 'ConflictError' && toastFailure(failure),
};

/** A manager's two answers to a proposal. */
export function Decision({ proposal }: { proposal: Proposal }) {
  const { id, version, ownWork, proposedFrom, clinic } = proposal;
  const [open, setOpen] = useState<'approve' | 'reject'>();
  const [reason, setReason] = useState('');
  const approve = useAction(APPROVE, outlastDialog);
  const reject = useAction(REJECT, outlastDialog);
  const start = useStartDate(clinic.today, issueAt(approve.failure, 'from'), proposedFrom);
  const onClose = () => setOpen(undefined);

  return (
    <>
      {ownWork && <Text small>{t('Another manager must approve your own work.')}</Text>}
      <Button icon={X} onPress={() => setOpen('reject')}>
        {t('Reject')}
      </Button>
      <Button variant="primary" icon={Check} isDisabled={ownWork} onPress={() => setOpen('approve')}>
        {t('Approve')}
      </Button>
      {open === 'approve' && (
        <FormDialog
          title={t('Approve version {version}', { version })}
          description={t(
            '{clinic} follows it from the date that you choose. Once it has started, it can only be followed by another version.',
            { clinic: clinic.name },
          )}
          submitLabel={t('Approve')}
          action={apartFromFields(approve)}
          onClose={onClose}
          onSubmit={async () => {
            const from = start.chosen();
            if (from && (await approve.run({ id, from })))
              toast(t('Approved version {version} from {date}', { version, date: formatDate(from) }));
          }}
        >
          {proposedFrom && (
            <p>{t('The planner proposes {date}.', { date: formatDate(proposedFrom, { weekday: true }) })}</p>
          )}
          <TextField label={t('In force from')} {...start.field} />
          <ApprovalImpact id={id} from={start.date} />
        </FormDialog>
      )}
      {open === 'reject' && (
        <FormDialog
          title={t('Reject version {version}', { version })}
          description={t('The planner reads your reason, and can propose a new version.')}
          submitLabel={t('Reject')}
          danger
          action={apartFromFields(reject)}
          onClose={onClose}
          onSubmit={async () =>
            (await reject.run({ id, reason })) && toast(t('Rejected version {version}', { version }))
          }
        >
          <TextField
            label={t('Reason')}
            rows={3}
            value={reason}
            onChange={setReason}
            error={issueAt(reject.failure, 'reason')}
            autoFocus
          />
        </FormDialog>
      )}
    </>
  );
}

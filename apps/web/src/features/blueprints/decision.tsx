import { Check, X } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '@/generated';
import { type Failure, formatDate, issueAt, useAction } from '@/lib';
import { Button, FormDialog, Text, TextField, toast, toastFailure } from '@/ui';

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
  clinic: { name: string; today: string };
}

/** When another manager was first, the dialog closes with the proposal, so the reason needs a toast. */
const outlastDialog = {
  onFailure: (failure: Failure) => failure.__typename === 'ConflictError' && toastFailure(failure),
};

/** A fault in a field is shown beside that field, not below the form as well. */
const apartFromFields = ({ pending, failure }: { pending: boolean; failure?: Failure }) => ({
  pending,
  failure: failure?.issues ? undefined : failure,
});

/** A manager's two answers to a proposal. */
export function Decision({ proposal }: { proposal: Proposal }) {
  const { id, version, ownWork, clinic } = proposal;
  const [open, setOpen] = useState<'approve' | 'reject'>();
  const [from, setFrom] = useState(clinic.today);
  const [reason, setReason] = useState('');
  const approve = useAction(APPROVE, outlastDialog);
  const reject = useAction(REJECT, outlastDialog);
  const onClose = () => setOpen(undefined);

  return (
    <>
      {ownWork && <Text small>Another manager must approve your own work.</Text>}
      <Button icon={X} onPress={() => setOpen('reject')}>
        Reject
      </Button>
      <Button variant="primary" icon={Check} isDisabled={ownWork} onPress={() => setOpen('approve')}>
        Approve
      </Button>
      {open === 'approve' && (
        <FormDialog
          title={`Approve version ${version}`}
          description={`${clinic.name} follows it from the date that you choose. Once it has started, it can only be followed by another version.`}
          submitLabel="Approve"
          action={apartFromFields(approve)}
          onClose={onClose}
          onSubmit={async () =>
            from &&
            (await approve.run({ id, from })) &&
            toast(`Approved version ${version} from ${formatDate(from)}`)
          }
        >
          <TextField
            label="In force from"
            description="Choose the first date for which regular patients have not been booked yet."
            type="date"
            min={clinic.today}
            value={from}
            onChange={setFrom}
            error={from ? issueAt(approve.failure, 'from') : 'Choose a date.'}
            autoFocus
          />
        </FormDialog>
      )}
      {open === 'reject' && (
        <FormDialog
          title={`Reject version ${version}`}
          description="The planner reads your reason, and can propose a new version."
          submitLabel="Reject"
          danger
          action={apartFromFields(reject)}
          onClose={onClose}
          onSubmit={async () => (await reject.run({ id, reason })) && toast(`Rejected version ${version}`)}
        >
          <TextField
            label="Reason"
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

import { Send } from 'lucide-react';
import { useState } from 'react';
import { formatDateTime, plural } from '@/lib';
import { Button, Card, FormDialog, Link, Table, Text, toast } from '@/ui';
import { type Plan, printHref, useDay, useDayAction } from './day.ts';
import { PUBLISH } from './mutations.ts';

/** Publishes at once, unless someone would be left out or let down: then it asks first. */
export function PublishButton({ plan, leftOut }: { plan: Plan; leftOut: number }) {
  const { day, key } = useDay();
  const action = useDayAction(PUBLISH);
  const [asking, setAsking] = useState(false);
  const doubts = [
    plan.conflicts.length > 0 && `${plural(plan.conflicts.length, 'wish is', 'wishes are')} not met.`,
    leftOut > 0 &&
      `${plural(leftOut, 'row that you entered is', 'rows that you entered are')} not on the list yet.`,
    !day.revision &&
      day.offered.length > 0 &&
      `${plural(day.offered.length, 'patient')} from an earlier day still ${day.offered.length === 1 ? 'needs' : 'need'} a place.`,
  ].filter((doubt) => doubt !== false);

  async function publish() {
    const published = await action.run({ ...key, sequence: day.sequence });
    setAsking(false);
    if (published?.revision) toast(`Published revision ${published.revision.number}`);
  }

  return (
    <>
      <Button
        variant="primary"
        icon={Send}
        isDisabled={!day.unpublishedChanges}
        isPending={action.pending}
        onPress={doubts.length > 0 ? () => setAsking(true) : publish}
      >
        {day.revision ? 'Publish changes' : 'Publish'}
      </Button>
      {asking && (
        <FormDialog
          title="Publish this plan?"
          description={doubts.join(' ')}
          submitLabel="Publish anyway"
          action={{ pending: action.pending }}
          onSubmit={publish}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

export function Revisions() {
  const { day, key } = useDay();
  if (day.revisions.length === 0) return null;
  return (
    <Card flush title="Published revisions">
      <Table
        label="Published revisions"
        rows={day.revisions}
        columns={[
          {
            header: 'Revision',
            cell: ({ number }) => <Link href={printHref(key, number)}>Revision {number}</Link>,
          },
          { header: 'Published', cell: ({ publishedAt }) => formatDateTime(publishedAt) },
          { header: 'By', cell: ({ publishedBy }) => publishedBy },
          {
            header: 'Moved',
            cell: ({ plan }) =>
              plan.moves.map(({ reference }) => reference).join(', ') || <Text>Nobody</Text>,
          },
        ]}
      />
    </Card>
  );
}

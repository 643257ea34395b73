import { calendarOf } from '@clinic-blueprint/solver/clinic';
import { Send } from 'lucide-react';
import { useState } from 'react';
import { formatDateTime, formatList } from '@/lib';
import { Button, Card, FormDialog, Link, Table, Text, toast } from '@/ui';
import { type Plan, printHref, useDay, useDayAction } from './day.ts';
import { PUBLISH } from './mutations.ts';
import { t } from './nl.ts';

/** Publishes at once, unless someone would be left out or let down: then it asks first. */
export function PublishButton({ plan, leftOut }: { plan: Plan; leftOut: number }) {
  const { day, key } = useDay();
  const action = useDayAction(PUBLISH);
  const [asking, setAsking] = useState(false);
  const newlyPostponed = day.patients.filter(
    ({ standing, status, postponementStands }) =>
      standing === 'OFFERED' && status !== 'ABSENT' && !postponementStands,
  );
  const doubts = [
    plan.conflicts.length > 0 &&
      t('{count, plural, one {# wish is} other {# wishes are}} not met.', { count: plan.conflicts.length }),
    leftOut > 0 &&
      t(
        '{count, plural, one {# row that you entered is} other {# rows that you entered are}} not on the list yet.',
        { count: leftOut },
      ),
    !day.edition &&
      day.offered.length > 0 &&
      t(
        '{count, plural, one {# patient from an earlier day still needs} other {# patients from an earlier day still need}} a place.',
        { count: day.offered.length },
      ),
    Boolean(day.edition) &&
      newlyPostponed.length > 0 &&
      t('{references} will need another day.', {
        references: formatList(newlyPostponed.map(({ reference }) => reference)),
      }),
  ].filter((doubt) => doubt !== false);

  async function publish() {
    const published = await action.run({ ...key, sequence: day.sequence });
    setAsking(false);
    if (published?.edition) toast(t('Published edition {number}', { number: published.edition.number }));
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
        {day.edition ? t('Publish changes') : t('Publish')}
      </Button>
      {asking && (
        <FormDialog
          title={t('Publish this plan?')}
          description={doubts.join(' ')}
          submitLabel={t('Publish anyway')}
          action={{ pending: action.pending }}
          onSubmit={publish}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

export function Editions() {
  const { day, key } = useDay();
  if (day.editions.length === 0) return null;
  return (
    <Card flush title={t('Published editions')}>
      <Table
        label={t('Published editions')}
        rows={day.editions}
        columns={[
          {
            header: t('Edition'),
            cell: ({ number }) => (
              <Link href={printHref(key, number)}>{t('Edition {number}', { number })}</Link>
            ),
          },
          {
            header: t('Published'),
            cell: ({ publishedAt }) => formatDateTime(publishedAt, calendarOf(day.definition).timeZone),
          },
          { header: t('By'), cell: ({ publishedBy }) => publishedBy },
          {
            header: t('Moved'),
            cell: ({ plan }) =>
              plan.moves.map(({ reference }) => reference).join(', ') || <Text>{t('Nobody')}</Text>,
          },
        ]}
      />
    </Card>
  );
}

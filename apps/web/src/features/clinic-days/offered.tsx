import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated';
import { formatDate, useAction } from '@/lib';
import { Badge, Button, Card, FormDialog, Link, Row, Table, Text } from '@/ui';
import styles from './day.module.css';
import { dayHref, type Offer, useDay, useDayAction } from './day.ts';
import { ADD_OFFERED } from './mutations.ts';
import { t } from './nl.ts';
import { REASONS } from './words.ts';

const DISMISS = graphql(`
  mutation DismissOfferedPatient($clinicId: ID!, $date: Date!, $id: ID!) {
    dismissOfferedPatient(clinicId: $clinicId, date: $date, id: $id) { __typename ...DayFailure }
  }
`);

interface OfferTableProps<Item extends Offer> {
  label: string;
  offers: Item[];
  clinicOf: (offer: Item) => { id: string; name: string };
  showsClinic?: boolean;
  /** The way to a place. Without one, the table is only for reading. */
  action: ((offer: Item) => ReactNode) | false;
}

/** Patients who lack a place, with why, and for how long. */
export function OfferTable<Item extends Offer>({
  label,
  offers,
  clinicOf,
  showsClinic = false,
  action,
}: OfferTableProps<Item>) {
  const dismiss = useAction(DISMISS);
  const [dismissing, setDismissing] = useState<string>();
  const doubted = offers.find(({ id }) => id === dismissing);
  return (
    <div className={styles.offers}>
      <Table
        label={label}
        rows={offers}
        rowKey={({ id }) => id}
        columns={[
          {
            header: t('Patient'),
            cell: ({ reference, urgent }) => (
              <Row>
                {reference} {urgent && <Badge tone="danger">{t('Urgent')}</Badge>}
              </Row>
            ),
          },
          showsClinic && { header: t('Clinic'), cell: (offer) => clinicOf(offer).name },
          { header: t('Discipline'), cell: ({ discipline }) => discipline },
          {
            header: t('Postponed on'),
            cell: (offer) => (
              <>
                <Link href={dayHref(clinicOf(offer).id, offer.postponedOn)}>
                  {formatDate(offer.postponedOn, { weekday: true })}
                </Link>{' '}
                <Text small>{REASONS[offer.reason]}</Text>
              </>
            ),
          },
          {
            header: t('Waited'),
            numeric: true,
            cell: ({ daysWaited: count }) => t('{count, plural, one {# day} other {# days}}', { count }),
          },
          action && {
            header: t('Actions'),
            hideHeader: true,
            numeric: true,
            cell: (offer) => (
              <Row>
                {action(offer)}
                <Button
                  size="small"
                  variant="ghost"
                  aria-label={t('No longer needed: {reference}', { reference: offer.reference })}
                  onPress={() => setDismissing(offer.id)}
                >
                  {t('No longer needed')}
                </Button>
              </Row>
            ),
          },
        ]}
      />
      {doubted && (
        <FormDialog
          danger
          title={t('Does {reference} no longer need a place?', { reference: doubted.reference })}
          description={t('This patient will not be offered on any later day.')}
          submitLabel={t('Stop offering')}
          action={dismiss}
          onSubmit={async () =>
            (await dismiss.run({
              clinicId: clinicOf(doubted).id,
              date: doubted.postponedOn,
              id: doubted.id,
            })) && setDismissing(undefined)
          }
          onClose={() => setDismissing(undefined)}
        />
      )}
    </div>
  );
}

/** Patients from other days who lack a place. They are offered before anything else. */
export function Offered() {
  const { day, key } = useDay();
  const add = useDayAction(ADD_OFFERED);
  const ids = day.offered.map(({ id }) => id);
  if (ids.length === 0) return null;

  return (
    <Card
      flush
      title={t('{count, plural, one {# patient} other {# patients}} postponed from an earlier day', {
        count: ids.length,
      })}
      description={t('They go to the top of the list.')}
      actions={
        <Button variant="primary" isPending={add.pending} onPress={() => add.run({ ...key, ids })}>
          {ids.length === 1 ? t('Add to the list') : t('Add all to the list')}
        </Button>
      }
    >
      <OfferTable
        label={t('Postponed from an earlier day')}
        offers={day.offered}
        clinicOf={() => ({ id: key.clinicId, name: day.definition.name })}
        action={({ id, reference }) => (
          <Button
            size="small"
            aria-label={t('Add {reference}', { reference })}
            onPress={() => add.run({ ...key, ids: [id] })}
          >
            {t('Add')}
          </Button>
        )}
      />
    </Card>
  );
}

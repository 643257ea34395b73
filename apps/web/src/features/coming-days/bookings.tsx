import { useState } from 'react';
import { useClinic } from '@/features/clinics/current-clinic.tsx';
import { graphql } from '@/generated';
import {
  formatDate,
  formatList,
  holdFile,
  locale,
  refreshAfter,
  TABLE_FILES,
  upload,
  useData,
  useTransfer,
} from '@/lib';
import {
  Button,
  Card,
  Details,
  FailureNotice,
  FilePicker,
  Framed,
  Notice,
  Row,
  Select,
  Stack,
  Table,
  Text,
} from '@/ui';
import { type ComingDay, useCanPrepare } from './day.ts';
import { t } from './nl.ts';

const BOOKED_OVER = graphql(`
  query BookedOverByMonth($clinicId: ID!) {
    bookedOverByMonth(clinicId: $clinicId) { month days heldPlaces bookedOver }
  }
`);

type Odd = ComingDay['oddBookings'][number] & { date?: string };

interface Receipt {
  from: string;
  to: string;
  appointments: number;
  bookedOver: number;
  unknownClinicians: string[];
  oddCount: number;
  odd: Odd[];
  warnings: string[];
}

const REASONS: Record<Odd['reason'], string> = {
  UNKNOWN_CLINICIAN: t('The clinic has no such clinician'),
  NO_CLINIC: t('No clinic, or no blueprint, on that date'),
  NO_PLACE: t('No place starts at that time'),
};

export function OddBookings({ rows }: { rows: Odd[] }) {
  return (
    <Framed>
      <Table
        label={t('Appointments that fit no place')}
        rows={rows}
        columns={[
          { header: t('Clinician'), cell: ({ clinician }) => clinician },
          { header: t('Time'), cell: ({ date, start }) => (date ? `${formatDate(date)}, ${start}` : start) },
          { header: t('Why it fits no place'), cell: ({ reason }) => REASONS[reason] },
        ]}
      />
    </Framed>
  );
}

const DATE_ORDERS = [
  { value: '', label: t('As the file shows') },
  { value: 'day-first', label: t('Day first') },
  { value: 'month-first', label: t('Month first') },
];

function ReceiptNotice({ receipt }: { receipt: Receipt }) {
  const { appointments, from, to, bookedOver, unknownClinicians, oddCount, odd, warnings } = receipt;
  const period = { count: appointments, from: formatDate(from), to: formatDate(to) };
  return (
    <>
      <Notice
        tone={bookedOver + oddCount + warnings.length > 0 ? 'warning' : 'success'}
        title={t(
          'Read {count, plural, one {# appointment} other {# appointments}} from {from} to {to}',
          period,
        )}
      >
        {[
          bookedOver > 0 &&
            t('{count, plural, one {# held place} other {# held places}} booked over', { count: bookedOver }),
          unknownClinicians.length > 0 &&
            t('Not of this clinic: {names}', { names: formatList(unknownClinicians) }),
          ...warnings,
        ].map((line) => line && <p key={line}>{line}</p>)}
      </Notice>
      {oddCount > 0 && (
        <Details
          summary={t('{count, plural, one {# appointment fits} other {# appointments fit}} no place', {
            count: oddCount,
          })}
        >
          <OddBookings rows={odd} />
        </Details>
      )}
    </>
  );
}

const formatMonth = (month: string) =>
  new Date(`${month}-01T00:00Z`).toLocaleDateString(locale, {
    timeZone: 'UTC',
    month: 'long',
    year: 'numeric',
  });

/** Reads the booking system's appointments, and shows how often held places are booked over. */
export function Bookings() {
  const { id } = useClinic();
  const canPrepare = useCanPrepare();
  const months = useData(BOOKED_OVER, { clinicId: id }).data?.bookedOverByMonth ?? [];
  const transfer = useTransfer();
  const [file, setFile] = useState<File>();
  const [dateOrder, setDateOrder] = useState('');
  const [receipt, setReceipt] = useState<Receipt>();
  const send = (picked: File) =>
    transfer.run(async () => {
      setReceipt(undefined);
      const held = await holdFile(picked);
      setFile(held);
      setReceipt(await upload<Receipt>(`/clinics/${id}/bookings`, held, dateOrder ? { dateOrder } : {}));
      refreshAfter('ComingDay');
    });
  if (!canPrepare && months.length === 0) return null;

  return (
    <Card
      title={t('Bookings')}
      description={t(
        'A table with Clinician, Date, Time, Minutes and Status, or a FHIR Bundle. It replaces the dates that it spans. Nothing about a patient is kept.',
      )}
      actions={
        canPrepare && (
          <FilePicker
            label={t('Read bookings…')}
            accept={[...TABLE_FILES, '.json']}
            isPending={transfer.pending}
            onPick={send}
          />
        )
      }
    >
      <Stack>
        <FailureNotice failure={transfer.failure} />
        {transfer.failure && file && (
          <Row align="end">
            <Select
              label={t('Order of dates')}
              options={DATE_ORDERS}
              value={dateOrder}
              onChange={setDateOrder}
            />
            <Button onPress={() => send(file)}>{t('Read again')}</Button>
          </Row>
        )}
        {receipt && <ReceiptNotice receipt={receipt} />}
        {months.length === 0 ? (
          <Text>{t('With bookings, regular places that stay free open to walk-ins by themselves.')}</Text>
        ) : (
          <Framed>
            <Table
              label={t('Held places booked over')}
              rows={months}
              columns={[
                { header: t('Month'), cell: ({ month }) => formatMonth(month) },
                { header: t('Days with bookings'), numeric: true, cell: ({ days }) => days },
                { header: t('Held places'), numeric: true, cell: ({ heldPlaces }) => heldPlaces },
                { header: t('Booked over'), numeric: true, cell: ({ bookedOver }) => bookedOver },
              ]}
            />
          </Framed>
        )}
      </Stack>
    </Card>
  );
}

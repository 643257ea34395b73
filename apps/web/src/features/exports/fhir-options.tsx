import { FILE_LIMITS } from '@clinic-blueprint/files/limits';
import { NumberField, Row, Select } from '@/ui';
import { t } from './nl.ts';
import type { Version } from './periods.ts';

export interface FhirChoice {
  form: 'batch' | 'transaction' | 'overwrite';
  size: number | undefined;
  /** A version number, or empty for everything. */
  since: string;
}

export const DEFAULT_FHIR: FhirChoice = { form: 'batch', size: FILE_LIMITS.fhirBatch, since: '' };

export const isValid = ({ form, size = 0 }: FhirChoice) =>
  form === 'overwrite' || (Number.isInteger(size) && size >= 2 && size <= FILE_LIMITS.exportPlaces);

interface Props {
  value: FhirChoice;
  onChange: (value: FhirChoice) => void;
  versions: Version[];
}

export function FhirOptions({ value, onChange, versions }: Props) {
  return (
    <Row gap={3} align="start">
      <Select
        label={t('FHIR form')}
        width={352}
        options={[
          { value: 'batch', label: t('Batches that leave bookings alone') },
          { value: 'transaction', label: t('Transactions that leave bookings alone') },
          { value: 'overwrite', label: t('One transaction that overwrites') },
        ]}
        value={value.form}
        onChange={(form) => onChange({ ...value, form })}
      />
      {value.form !== 'overwrite' && (
        <>
          <Select
            label={t('Send')}
            width={300}
            options={[
              { value: '', label: t('Every place') },
              ...versions.map(({ version }) => ({
                value: String(version),
                label: t('Only what differs from version {version}', { version }),
              })),
            ]}
            value={value.since}
            onChange={(since) => onChange({ ...value, since })}
          />
          <NumberField
            label={t('Entries per Bundle')}
            width={170}
            value={value.size}
            onChange={(size) => onChange({ ...value, size })}
            error={isValid(value) ? undefined : t('Enter a whole number of 2 or more.')}
          />
        </>
      )}
    </Row>
  );
}

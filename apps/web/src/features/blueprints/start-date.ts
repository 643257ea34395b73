import { useState } from 'react';
import type { Failure } from '@/lib';
import { t } from './nl.ts';

/** A fault in a field is shown beside that field, not below the form as well. */
export const apartFromFields = ({ pending, failure }: { pending: boolean; failure?: Failure }) => ({
  pending,
  failure: failure?.issues ? undefined : failure,
});

/** The date on which a version starts. Today is never filled in unasked, since a start cannot be undone. */
export function useStartDate(today: string, fault: string | undefined, proposed?: string | null) {
  const [date, setDate] = useState(proposed && proposed >= today ? proposed : '');
  const [asked, setAsked] = useState(false);
  return {
    date,
    /** The date, or else nothing, and the field then asks for one. */
    chosen() {
      setAsked(true);
      return date || undefined;
    },
    field: {
      description: t('Choose the first date for which regular patients have not been booked yet.'),
      type: 'date',
      min: today,
      value: date,
      onChange: setDate,
      error: date || !asked ? fault : t('Choose a date.'),
      autoFocus: true,
    } as const,
  };
}

import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useState } from 'react';
import { setParams } from '@/lib';
import { Badge, LinkButton, TextField } from '@/ui';
import { dayHref, useDay } from './day.ts';
import { t } from './nl.ts';

export function DayBadge() {
  const { day } = useDay();
  if (!day.edition) return day.patients.length > 0 && <Badge>{t('Not published')}</Badge>;
  return (
    <Badge tone={day.unpublishedChanges ? 'warning' : 'success'}>
      {t('Published, edition {number}', { number: day.edition.number })}
    </Badge>
  );
}

/** While its year is being typed, a date field passes through the years 2, 20 and 202. */
export const isWholeDate = (date: string) => /^2\d{3}-\d\d-\d\d$/.test(date);

export function DateSwitch() {
  const { day, key } = useDay();
  const [typed, setTyped] = useState(day.date);
  useEffect(() => setTyped(day.date), [day.date]);
  return (
    <>
      <TextField
        type="date"
        label={t('Date')}
        hideLabel
        width={144}
        value={typed}
        onChange={(date) => {
          setTyped(date);
          if (isWholeDate(date)) setParams({ date });
        }}
      />
      <LinkButton
        icon={ChevronLeft}
        aria-label={t('Previous clinic day')}
        href={dayHref(key.clinicId, day.previousDate)}
      />
      <LinkButton
        icon={ChevronRight}
        aria-label={t('Next clinic day')}
        href={dayHref(key.clinicId, day.nextDate)}
      />
    </>
  );
}

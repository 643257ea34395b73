'use client';
import { DaysPage, OpenDay } from '@/features/clinic-days/days-page.tsx';
import { Bookings } from '@/features/coming-days/bookings.tsx';
import { ComingDays } from '@/features/coming-days/coming-days.tsx';
import { Stack } from '@/ui';

export default function Days() {
  return (
    <Stack>
      <OpenDay />
      <ComingDays />
      <Bookings />
      <DaysPage />
    </Stack>
  );
}

'use client';
export { DayPage as default } from '@/features/clinic-days/day-page.tsx';

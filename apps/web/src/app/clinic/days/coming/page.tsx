'use client';
export { ComingDayPage as default } from '@/features/coming-days/coming-day-page.tsx';

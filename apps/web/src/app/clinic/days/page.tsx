'use client';
export { DaysPage as default } from '@/features/clinic-days/days-page.tsx';

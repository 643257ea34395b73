'use client';
export { DayPrintPage as default } from '@/features/clinic-days/print/print-page.tsx';

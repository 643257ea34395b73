'use client';
export { OverviewPage as default } from '@/features/clinics/overview-page.tsx';

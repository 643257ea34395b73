'use client';
export { NewClinicPage as default } from '@/features/imports/new-clinic-page.tsx';

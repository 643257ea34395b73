'use client';
export { NewClinicPage as default } from '@/features/clinics/new-clinic-page.tsx';

'use client';
export { ClinicsPage as default } from '@/features/clinics/clinics-page.tsx';

'use client';
export { EditClinicPage as default } from '@/features/clinics/edit-clinic-page.tsx';

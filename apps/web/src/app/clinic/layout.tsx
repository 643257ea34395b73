'use client';
export { ClinicFrame as default } from '@/features/clinics/clinic-frame.tsx';

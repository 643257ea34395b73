'use client';
export { ClinicFrame as default } from '@/features/overview/clinic-frame.tsx';

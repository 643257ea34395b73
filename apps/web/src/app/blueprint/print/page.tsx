'use client';

export { PrintPage as default } from '@/features/exports/print-page.tsx';

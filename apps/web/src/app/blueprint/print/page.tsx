'use client';

export { PrintPage as default } from '@/features/files/print-page.tsx';

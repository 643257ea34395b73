'use client';

export { ExportPage as default } from '@/features/exports/export-page.tsx';

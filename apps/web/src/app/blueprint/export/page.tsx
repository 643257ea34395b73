'use client';

export { ExportPage as default } from '@/features/files/export-page.tsx';

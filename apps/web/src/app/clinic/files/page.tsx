'use client';

export { FilesPage as default } from '@/features/exports/files-page.tsx';

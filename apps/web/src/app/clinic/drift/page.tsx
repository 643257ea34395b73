'use client';

export { DriftPage as default } from '@/features/decisions/drift/drift-page.tsx';

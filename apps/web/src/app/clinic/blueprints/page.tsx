'use client';

export { VersionsPage as default } from '@/features/blueprints/versions-page.tsx';

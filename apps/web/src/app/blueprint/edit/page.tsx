'use client';

export { EditPage as default } from '@/features/decisions/edit/edit-page.tsx';

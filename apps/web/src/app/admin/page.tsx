'use client';
export { AdminPage as default } from '@/features/access/admin/admin-page.tsx';

'use client';
export { AccountPage as default } from '@/features/access/account/account-page.tsx';

'use client';
export { JoinPage as default } from '@/features/access/sign-in/join-page.tsx';

'use client';
export { SignInPage as default } from '@/features/access/sign-in/sign-in-page.tsx';

'use client';
export { MembersPage as default } from '@/features/access/members/members-page.tsx';

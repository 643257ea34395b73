'use client';

export { InboxPage as default } from '@/features/blueprints/inbox-page.tsx';

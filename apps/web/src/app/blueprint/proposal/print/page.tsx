'use client';

export { ProposalPage as default } from '@/features/decisions/proposal-page.tsx';

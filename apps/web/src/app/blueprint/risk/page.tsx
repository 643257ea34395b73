'use client';

export { RiskPage as default } from '@/features/decisions/risk/risk-page.tsx';

'use client';

export { TradeOffsPage as default } from '@/features/decisions/trade-offs/trade-offs-page.tsx';

'use client';
export { SolvePage as default } from '@/features/solves/solve-page.tsx';

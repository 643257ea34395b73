'use client';

export { WhatIfPage as default } from '@/features/decisions/what-if/what-if-page.tsx';

'use client';
export { WeightProfilesPage as default } from '@/features/weight-profiles/weight-profiles-page.tsx';

'use client';

export { BlueprintPage as default } from '@/features/blueprints/blueprint-page.tsx';

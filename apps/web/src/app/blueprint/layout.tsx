'use client';

export { BlueprintFrame as default } from '@/features/blueprints/blueprint-frame.tsx';

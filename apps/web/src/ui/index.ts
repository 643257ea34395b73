/** The dashboard's kit. Charts come from `@/ui/chart`, so that only pages with one load Recharts. */
export * from './agenda/agenda-grid.tsx';
export { type Place, samePlace, togglePlace } from './agenda/places.ts';
export * from './arrow-keys.ts';
export * from './button.tsx';
export * from './choices.tsx';
export * from './dialog.tsx';
export * from './feedback.tsx';
export * from './fields.tsx';
export * from './file-picker.tsx';
export * from './layout.tsx';
export * from './measures.tsx';
export * from './scroller.tsx';
export * from './spinner.tsx';
export * from './style.ts';
export * from './table.tsx';
export * from './tabs.tsx';
export * from './toast.tsx';
export * from './together.tsx';

export * from './clinic/index.ts';

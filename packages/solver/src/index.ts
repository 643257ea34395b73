export * from './adjust/index.ts';
export * from './analysis/index.ts';
export * from './clinic/index.ts';
export * from './day-plan/index.ts';
export * from './methods/average/index.ts';
export { estimateLengths, type MeasuredLengths, pooledSpread } from './real-day/estimate-lengths.ts';
export * from './solve/index.ts';

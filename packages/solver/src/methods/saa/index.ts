export { solveSaa } from './saa.ts';

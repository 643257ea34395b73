export { evaluate } from './evaluate.ts';
export { solve } from './solve.ts';
export { solveInThread } from './solve-in-thread.ts';

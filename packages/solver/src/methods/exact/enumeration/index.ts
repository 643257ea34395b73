export { canEnumerate, enumerate } from './enumeration.ts';

export { isWorkbook, readJson } from './json.ts';

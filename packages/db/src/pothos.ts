export { type default, type default as PrismaTypes, getDatamodel } from './generated/pothos.ts';

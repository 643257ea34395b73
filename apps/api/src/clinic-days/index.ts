import './mutations.ts';
import './queries.ts';

export { jobs } from './erasure.ts';

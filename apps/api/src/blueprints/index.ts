import './comments.ts';
import './mutations.ts';
import './queries.ts';

// npm test: sets the checkout up, then runs every test but the slow ones (npm run test:slow).
import { build, install, run } from './setup.js';

install();
build();
run(
  'vitest run --project=solver --project=unit --project=source --project=cli --project=api --project=upgrade',
);
run('playwright test --project=dashboard');

// npm test: sets the checkout up, then runs every test but the slow ones of installing (npm run test:install).
import { build, install, run } from './setup.js';

install();
build();
run('vitest run --project=unit --project=cli --project=api --project=faults --project=upgrade');
run('playwright test');

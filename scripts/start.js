// npm start: sets the checkout up, then serves the demo hospital on loopback.
import { build, install } from './setup.js';

install();
build();

// The demo has its own embedded database, whatever other project the shell is set up for.
delete process.env.DATABASE_URL;
process.argv.splice(2, 0, 'serve', '--demo', '--host', '127.0.0.1');
await import('../apps/cli/bin/clinic-blueprint.js');

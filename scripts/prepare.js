// npm runs this before it packs, before it installs from a git URL, and after an install in a checkout.
// Only the first two need the package's contents.
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { build, install, root, run } from './setup.js';

const { INIT_CWD = '.', npm_command: command, npm_config_local_prefix: project = INIT_CWD } = process.env;
const inCheckout = `${realpathSync(project)}${sep}` === root;

if (!inCheckout || command === 'pack' || command === 'publish') {
  install();
  build();
  run('node scripts/bundle.ts');
}

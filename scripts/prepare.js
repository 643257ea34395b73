// npm runs this before it packs, before it installs from a git URL, and after an install in a checkout.
// Only the first two need the package's contents.
import { realpathSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build, install, linkNode, root } from './setup.js';

const { INIT_CWD = '.', npm_command: command, npm_config_local_prefix: project = INIT_CWD } = process.env;
const inCheckout = `${realpathSync(project)}${sep}` === root;

if (!inCheckout || command === 'pack' || command === 'publish') {
  install();
  // Outputs that come from the build cache are laid over those of earlier builds, which must not be packed.
  for (const output of ['apps/cli/bundle', 'apps/web/out'])
    rmSync(join(root, output), { recursive: true, force: true });
  build();
} else {
  linkNode();
}

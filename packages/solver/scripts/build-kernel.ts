// Compiles kernel/ to WebAssembly, and writes it to src/generated as a module, so that it loads anywhere at once.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KERNEL_LIMITS } from '../src/flow/kernel-limits.ts';

const folder = join(import.meta.dirname, '../kernel');
const target = join(import.meta.dirname, '../src/generated/kernel.ts');
const flags = [
  ...['-O3', '--runtime', 'stub', '--enable', 'simd,nontrapping-f2i', '--use', 'abort='],
  ...Object.entries(KERNEL_LIMITS).flatMap(([name, most]) => ['--use', `${name}=${most}`]),
];

const sources = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
const heading = `// Built from kernel/: ${createHash('sha256')
  .update(String([sources, flags]))
  .digest('hex')}\n`;

if (!existsSync(target) || !readFileSync(target, 'utf8').startsWith(heading)) {
  const { default: compiler } = await import('assemblyscript/asc');
  const { error } = await compiler.main(['index.ts', '--baseDir', folder, '-o', 'kernel.wasm', ...flags], {
    stderr: process.stderr,
    writeFile(_name, binary) {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(
        target,
        `${heading}export const KERNEL: string = '${Buffer.from(binary).toString('base64')}';\n`,
      );
    },
  });
  if (error) throw error;
}

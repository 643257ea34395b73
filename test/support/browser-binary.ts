import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The headless shell comes first: it has no windows or services, so it starts and draws with less work. */
const HEADLESS_SHELL = 'chromium-headless-shell';
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

interface BrowserBinary {
  executablePath: string;
  env?: NodeJS.ProcessEnv;
}

/** The Chromium inside an npm package, with the libraries and fonts that a bare Linux lacks. */
async function unpacked(): Promise<BrowserBinary> {
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const archives = join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../bin');
  await inflate(join(archives, 'al2023.tar.br'));
  const env = { FONTCONFIG_PATH: join(tmpdir(), 'fonts'), LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib') };
  return { executablePath: await packaged.executablePath(), env: { ...env, ...process.env } };
}

function downloaded(): BrowserBinary {
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  execFileSync(process.execPath, [playwright, 'install', 'chromium'], { stdio: 'inherit' });
  return { executablePath: chromium.executablePath() };
}

/** Ubuntu's `chromium-browser` may be a script that only says how to install it. */
function runs(path: string): boolean {
  try {
    if (process.platform !== 'win32') execFileSync(path, ['--version'], { stdio: 'ignore' });
    return existsSync(path);
  } catch {
    return false;
  }
}

const onPath = (name: string) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name));

/** The browser in `CHROMIUM_PATH`, or one on this machine, or else one that it installs. */
export async function findBrowser(): Promise<BrowserBinary> {
  if (process.env.CHROMIUM_PATH) return { executablePath: process.env.CHROMIUM_PATH };
  const executablePath = [
    ...onPath(HEADLESS_SHELL),
    chromium.executablePath(),
    ...NAMES.flatMap(onPath),
    ...USUAL_PLACES,
  ]
    .filter(existsSync)
    .find(runs);
  if (executablePath) return { executablePath };
  return process.platform === 'linux' && process.arch === 'x64' ? unpacked() : downloaded();
}

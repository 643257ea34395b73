#!/usr/bin/env node
// Starts the command on Node 24, also when the shell's `node` is older. This folder must run on Node 20.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { modernNode } from './modern-node.js';

const SIGNALS = ['SIGINT', 'SIGTERM'];

async function relaunch(node) {
  const { spawn } = await import('node:child_process');
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, CLINIC_BLUEPRINT_RELAUNCHED: 'true' },
  });
  // Windows gives Ctrl-C to both processes, and would turn a forwarded signal into a kill.
  for (const signal of SIGNALS) process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  child.on('exit', (status, signal) => {
    if (!signal) process.exit(status);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** A kill cannot be forwarded, but it closes the channel to the launcher. */
function dieWithLauncher() {
  delete process.env.CLINIC_BLUEPRINT_RELAUNCHED;
  const die = () => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) die();
  process.on('disconnect', die).channel.unref();
}

async function run() {
  const main = new URL('../bundle/main.js', import.meta.url);
  if (!existsSync(main)) {
    console.error('error: The command is not built yet. Run "npm run build".');
    process.exit(1);
  }
  if (process.env.CLINIC_BLUEPRINT_RELAUNCHED) dieWithLauncher();
  // Worker threads find the cache through the variable.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(main.href);
}

const node = modernNode();
await (node === process.execPath ? run() : relaunch(node));

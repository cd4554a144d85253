import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser named by CHROMIUM_PATH, or one on PATH, or Playwright's own. */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  if (CHROMIUM_PATH && !existsSync(CHROMIUM_PATH)) throw new Error(`CHROMIUM_PATH names no file: ${CHROMIUM_PATH}`);
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return CHROMIUM_PATH || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** Chromium 109, unpacked from its npm package. That holds a build for Linux on x64 alone. */
export function unpackOldestChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const path = 'node_modules/.cache/chromium-109';
  if (existsSync(path)) return path;
  const packed = readFileSync('node_modules/@sparticuz/chromium/bin/chromium.br');
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, brotliDecompressSync(packed), { mode: 0o755 });
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/** Without these Chromium calls its maker's hosts at every start. */
export const quietFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

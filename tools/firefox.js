import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const NAMES = ['firefox-esr', 'firefox', 'firefox.exe'];

/** The browser named by FIREFOX_PATH, or one on PATH. */
export function findFirefox() {
  const { FIREFOX_PATH, PATH = '' } = process.env;
  if (FIREFOX_PATH && !existsSync(FIREFOX_PATH)) throw new Error(`FIREFOX_PATH names no file: ${FIREFOX_PATH}`);
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return FIREFOX_PATH || onPath.find((path) => existsSync(path));
}

/** Playwright needs its own patched Firefox. Puppeteer drives the one that users have. */
export function launchFirefox(preferences = {}) {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 120_000,
    defaultViewport: { width: 1440, height: 900 },
    // With no name look-ups Firefox calls none of its maker's hosts. The tests' sites are at 127.0.0.1.
    extraPrefsFirefox: { 'network.dns.disabled': true, ...preferences },
  });
}

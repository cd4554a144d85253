import { test as base, expect } from '@playwright/test';
import { findFirefox, launchFirefox } from '../../tools/firefox.js';
import { needReader } from '../support/readers';
import { serve } from './site';

/**
 * `firefox` is a Puppeteer page at the app's first screen, so Playwright's locators and their matchers do not apply:
 * `await firefox.goto(`${site.url}#/new/drive`)`, `firefox.locator('a::-p-text(Чертежи)').click()`, `firefox.pdf()`.
 */
export const test = base.extend({
  firefoxPreferences: [{}, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    site.stop();
  },
  firefox: async ({ site, firefoxPreferences }, use) => {
    needReader(findFirefox(), 'firefox-esr', base.skip);
    const downloads = { 'browser.download.folderList': 2, 'browser.download.dir': base.info().outputPath() };
    const browser = await launchFirefox({ ...downloads, ...firefoxPreferences });
    try {
      const page = await browser.newPage();
      const faults = [];
      page.setDefaultTimeout(120_000);
      page.on('pageerror', (error) => faults.push(error.message));
      await page.goto(site.url);
      await page.waitForSelector('h1');
      await use(page);
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  },
});

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { calculators } from '../../src/core/registry';
import { byDepth } from '../support/depth';
import { expectNoSidewaysScroll, test } from './site';

test('the first screen loads under 220 kB of gzipped script', async ({ page, open, site }) => {
  const scripts = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await open();
  await page.waitForLoadState('networkidle');
  const sizes = [...scripts].map((url) => gzipSync(readFileSync(url.replace(site.url, 'dist/'))).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((total, size) => total + size)).toBeLessThan(220_000);
});

test('every page of a calculator fits a phone @sweep', async ({ page, open, site }) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 844 });
  await open();
  await expectNoSidewaysScroll(page);
  const oneOfEachFamily = calculators.filter((one) => one === calculators.find(({ family }) => family === one.family));
  for (const calculator of byDepth(oneOfEachFamily, calculators)) {
    await page.goto(`${site.url}#/`);
    await page.locator(`a[href="#/new/${calculator.id}"]`).click();
    for (const [index, { id }] of calculator.pages({}).entries()) {
      if (index) await page.locator('[rel="next"]').click();
      await expect(page.locator(`.step-link[aria-current][href$="/${id}"]`)).toBeAttached();
      await expect(page.locator('.sheet .step').first()).toBeVisible();
      await expect(page.getByRole('alert')).toHaveCount(0);
      await expectNoSidewaysScroll(page);
    }
  }
});

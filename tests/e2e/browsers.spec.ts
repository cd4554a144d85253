import { expect } from '@playwright/test';
import { quietFlags, unpackOldestChromium } from '../../tools/chromium.js';
import { test as inFirefox } from './firefox';
import { doMainJob } from './main-job';
import { expectNoSidewaysScroll, test } from './site';

const inOldestChromium = test.extend({
  context: async ({ playwright }, use) => {
    const executablePath = unpackOldestChromium();
    test.skip(!executablePath && !process.env.CI, 'Chromium 109 is packaged for Linux on x64 alone');
    const browser = await playwright.chromium.launch({ executablePath, args: quietFlags });
    expect(browser.version()).toMatch(/^109\./);
    await use(await browser.newContext());
    await browser.close();
  },
});

inOldestChromium('the main job is done in Chromium 109, less what Safari 15.4 lacks', async ({ page, site }) => {
  await page.addInitScript(() => {
    for (const name of ['CompressionStream', 'DecompressionStream', 'OffscreenCanvas', 'requestIdleCallback']) {
      Reflect.deleteProperty(window, name);
    }
  });
  await doMainJob(page, site.url);
});

inFirefox('the main job is done in Firefox @sweep', ({ firefox, site }) => doMainJob(firefox, site.url));

inFirefox.describe('without CSS zoom, as in Firefox 115', () => {
  inFirefox.use({ firefoxPreferences: { 'layout.css.zoom.enabled': false } });

  inFirefox('a lecture’s formula is magnified and whole @sweep', async ({ firefox, site }) => {
    await firefox.goto(`${site.url}#/lecture/example/worm-gear/worked-example/sigmaH`);
    const math = await firefox.waitForSelector('.fit math');
    const seen = await math.evaluate((one) => {
      const frame = one.closest('.fit');
      const [outer, inner] = [frame, frame.firstChild].map((box) => box.getBoundingClientRect());
      return {
        hasZoom: CSS.supports('zoom', '1'),
        isLarge: inner.width / frame.firstChild.offsetWidth > 1.5,
        isWhole: inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1 && inner.right <= outer.right + 1,
      };
    });
    expect(seen).toEqual({ hasZoom: false, isLarge: true, isWhole: true });
  });
});

const OLDER = {
  'Chrome 108': { lacks: () => delete window.MathMLElement },
  'Safari 15.3': { lacks: () => delete window.HTMLDialogElement },
  'Firefox 114': {
    lacks: () => delete Array.prototype.toSorted,
    userAgent: 'Mozilla/5.0 Gecko/20100101 Firefox/114.0',
  },
};

for (const [name, { lacks, userAgent }] of Object.entries(OLDER)) {
  test.describe(() => {
    test.use({ userAgent, viewport: { width: 390, height: 844 } });

    test(`a browser like ${name} is told in both languages what it needs`, async ({ page, site }) => {
      await page.addInitScript(lacks);
      await page.goto(`${site.url}#/new/drive`);
      await expect(page.getByText(/браузер устарел.* 109, Firefox 115, Safari 15\.4/)).toBeVisible();
      await expect(page.getByText(/too old.* 109, Firefox 115, Safari 15\.4/)).toBeVisible();
      await expect(page.locator('#root')).toHaveCount(0);
      await expectNoSidewaysScroll(page);
    });
  });
}

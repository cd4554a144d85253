import { once } from 'node:events';
import { createServer } from 'node:http';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';
import { byDepth } from '../support/depth';
import { firstRelease, nextRelease } from './releases';
import { field, result } from './site';

const TYPES = { pdf: 'application/pdf', css: 'text/css', js: 'text/javascript' };

/** A department's site with the app in `folder`. Any other address answers with its own name and the site's edition. */
const test = base.extend({
  folder: ['/', { option: true }],
  host: async ({ folder }, use) => {
    const host = { edition: 1, release: 'dist' };
    const server = createServer((request, response) => {
      const { url } = request;
      const answerAsSite = () => {
        const type = TYPES[url.split('.').at(-1)] ?? 'text/html';
        response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(`${url} ${host.edition}`);
      };
      if (!url.startsWith(folder)) return answerAsSite();
      request.url = url.slice(folder.length - 1);
      return sirv(host.release, { dev: true, extensions: [] })(
        Object.assign(request, { url: request.url.replace(/^\/(?=\?|$)/, '/index.html') }),
        response,
        answerAsSite,
      );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.origin = `http://127.0.0.1:${server.address().port}`;
    host.app = host.origin + folder;
    host.stop = () => server.close().closeAllConnections();
    await use(host);
    host.stop();
  },
});

async function install(page, host) {
  await page.goto(host.app);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

const fetched = (page, path) => page.evaluate((url) => fetch(url).then((response) => response.text()), path);

/** A headless browser shows no PDF, but goes to one in the same way when it is to be saved. */
async function expectPdf(page, url) {
  const [response] = await Promise.all([page.waitForResponse(url), page.goto(url).catch(() => undefined)]);
  expect([response.headers()['content-type'], response.fromServiceWorker()]).toEqual(['application/pdf', false]);
}

for (const folder of byDepth(['/'], ['/', '/privod/'])) {
  const pages = ['staff/', 'staff/index.html', 'news.html', 'news?page=2', 'index'].map((path) => folder + path);
  const assets = ['/assets/site.css', '/assets/site-1a2b3c4d.js', '/other/assets/app.js', `${folder}assets/logo.css`];

  async function expectSiteUntouched(page, host) {
    for (host.edition of [2, 3]) {
      for (const path of pages) {
        const response = await page.goto(host.origin + path);
        expect([await response.text(), response.fromServiceWorker()]).toEqual([`${path} ${host.edition}`, false]);
      }
      for (const path of assets) expect(await fetched(page, path)).toBe(`${path} ${host.edition}`);
    }
    await expectPdf(page, `${host.app}guide.pdf`);
  }

  test.describe(`with the app at ${folder}`, () => {
    test.use({ folder });

    test('the worker leaves the rest of the site alone, and opens the app offline', async ({ page, host }) => {
      await install(page, host);
      await expectSiteUntouched(page, host);
      host.stop();
      for (const address of ['', 'index.html', '?ysclid=1']) {
        await page.goto('about:blank');
        await page.goto(`${host.app}${address}#/new/worm-gear`);
        await expect(result(page, 'u')).toHaveText('31,5');
      }
    });

    test('the worker of release 0.1 is replaced for a visitor who never opens the app @sweep', async ({
      page,
      host,
    }) => {
      host.release = await firstRelease(test.info().outputPath('first'));
      await install(page, host);
      for (const path of assets) await fetched(page, path);
      host.release = nextRelease(test.info().outputPath('next'));

      // This visit is still answered with the app's page, and makes the browser look for a new worker. The tab stays open.
      const taken = await page.goto(host.origin + pages[0]);
      expect(await taken.text()).toContain('<div id="root">');
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
      await expect.poll(() => page.evaluate(() => caches.has('privod-previous-release'))).toBe(false);
      await expectSiteUntouched(page, host);
    });
  });
}

test('a tab of release 0.1 goes on working when its worker is replaced @sweep', async ({ page, host }) => {
  host.release = await firstRelease(test.info().outputPath('first'));
  await install(page, host);
  await page.getByRole('link', { name: /^Червячная передача/ }).click();
  await field(page, 'T2').fill('640');
  await field(page, 'n2').fill('4 к');

  host.release = nextRelease(test.info().outputPath('next'));
  await page.evaluate(async () => {
    const replaced = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    await (await navigator.serviceWorker.ready).update();
    await replaced;
  });
  await expect(field(page, 'n2')).toHaveValue('4 к');
  await field(page, 'n2').fill('40');
  await page.locator('.view-tabs a[href^="#/review/"]').click();
  await expect(page.locator('.claim').first()).toBeVisible();
  await expect(page.locator('script[type=module]')).not.toHaveAttribute('src', /next-/);

  await page.goBack();
  await page.reload();
  await expect(page.locator('script[type=module]')).toHaveAttribute('src', /next-/);
  await expect(field(page, 'T2')).toHaveValue('640');
});

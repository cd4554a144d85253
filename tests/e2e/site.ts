import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';

const FOLDER = '/department/privod/';

/** The built app on a free port of loopback, under a sub-path as on a department's site. */
export async function serve() {
  let files = sirv('dist', { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(FOLDER)) return response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length - 1);
    return files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${FOLDER}`,
    publish(folder) {
      files = sirv(folder, { dev: true });
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The browser logs nothing for a violation that the script catches, such as a library's probe for `eval`. */
function reportViolations() {
  document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
    console.error(`Content-Security-Policy: ${violatedDirective} stopped ${blockedURI} in ${sourceFile}`),
  );
}

/** Every test also proves that nothing threw, broke the security policy or was asked of another origin or folder. */
export const test = base.extend({
  // Storing the whole app costs more than most tests do, so only those tagged @offline get the service worker.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  serviceWorkers: ({}, use, { tags }) => use(tags.includes('@offline') ? 'allow' : 'block'),
  site: async ({ context }, use) => {
    const site = await serve();
    const faults = [];
    const isOwn = (url) => url.startsWith(site.url) || /^(blob|data):/.test(url);
    context.on('request', (request) => isOwn(request.url()) || faults.push(request.url()));
    context.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    await context.addInitScript(reportViolations);
    context.on('weberror', (error) => faults.push(error.error().message));
    await use(site);
    site.stop();
    expect(faults).toEqual([]);
  },
  open: async ({ page, site }, use) => {
    await use(async (route = '') => {
      await page.goto('about:blank');
      await page.goto(`${site.url}#/${route}`);
      await expect(page.locator('h1')).toBeVisible();
    });
  },
});

export const field = (page, name) => page.locator(`main [name="${name}"]`);
export const step = (page, id) => page.locator(`main [data-anchor="quantity:${id}"]`);
export const result = (page, id) => step(page, id).locator('.result').last();
export const panel = (page) => page.locator('.trace');

export async function pin(page, id, typed) {
  await result(page, id).click();
  await panel(page).getByLabel('Своё значение').fill(typed);
  await panel(page).getByRole('button', { name: 'Закрепить', exact: true }).click();
  await page.keyboard.press('Escape');
}

export async function reloadOnceSaved(page) {
  await expect(page.locator('.save-state.saved')).toBeAttached();
  await page.reload();
}

export async function expectNoSidewaysScroll(page) {
  const excess = () => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(excess, { message: page.url() }).toBe(0);
}

export const goHome = (page) => page.locator('.brand').click();

/** Presses a button and returns the file that the browser was handed. */
export async function downloadBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export function pickFile(page, content, name = 'project.json') {
  return page
    .locator('#project-file')
    .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

/** The database refuses writes, as on a full disk, while `window.isFull` is set. */
export function fillStorage(page) {
  return page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.isFull = true;
    IDBObjectStore.prototype.put = function (...args) {
      if (window.isFull) throw new DOMException('The quota is exceeded', 'QuotaExceededError');
      return put.apply(this, args);
    };
  });
}

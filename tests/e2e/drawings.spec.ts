import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { expectPrintedSheet, needPoppler, pageSizesOf } from '../support/paper';
import { expectNoSidewaysScroll, field, step, test } from './site';

const paper = (page) => page.locator('.drawings-paper');
const zoom = (page) => page.locator('.drawings-zoom');
const tab = (page, view) => page.locator(`.view-tabs a[href^="#/${view}/"]`);

async function showSheet(page, name) {
  await tab(page, 'drawings').click();
  await page.getByRole('navigation', { name: 'Листы' }).getByRole('link', { name }).first().click();
  await expect(page.locator('h1')).toContainText(name);
}

async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await file.path());
}

test('a sheet moves and zooms by mouse, keys and fingers, and leads to the calculation @sweep', async ({
  page,
  open,
}) => {
  await open('new/drive/worm-chain');
  await showSheet(page, 'Червяк');
  const frame = page.getByRole('application');
  const whole = await paper(page).boundingBox();
  const [x, y] = [whole.x + whole.width / 2, whole.y + whole.height / 2];

  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -347);
  await expect(zoom(page)).toHaveText('200 %');
  const before = await paper(page).boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 40, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.round((await paper(page).boundingBox()).x - before.x)).toBe(60);
  await expect(page).toHaveURL(/drawings/);

  await frame.press('ArrowRight');
  await expect.poll(async () => (await paper(page).boundingBox()).x).toBeLessThan(before.x);
  await frame.press('0');
  await expect(zoom(page)).toHaveText('100 %');

  const touch = await page.context().newCDPSession(page);
  const fingers = (apart) => [-1, 1].map((side, id) => ({ id, x: x + side * apart, y }));
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(40) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(120) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(zoom(page)).toHaveText('300 %');
  await page.getByRole('button', { name: 'Показать весь лист' }).click();

  await paper(page).locator('[data-step="worm1.b1"]').click();
  await expect(step(page, 'worm1.b1')).toBeInViewport();
  await page.goBack();
  await paper(page).locator('polygon[data-page="shaft1"]').nth(2).click();
  await expect(page).toHaveURL(/project\/[^/]+\/shaft1$/);
});

test('sheets carry the names of the note, and are saved and printed at their size', async ({ page, open }) => {
  await open('new/drive/chain-conveyor');
  await tab(page, 'note').click();
  await field(page, 'student').fill('Иванова Анна');
  await field(page, 'designation').fill('КП 07.00.00.00 ПЗ');
  await showSheet(page, 'Кинематическая схема');
  await expect(paper(page)).toContainText('Иванова');
  await expect(paper(page)).toContainText('КП 07.00.00.00 К3');

  expect(String(await saved(page, 'Скачать SVG'))).toContain('width="297mm" height="420mm"');
  expect(String(await saved(page, 'Скачать DXF'))).toContain('Иванова');
  const files = unzipSync(await saved(page, 'Все листы, ZIP'));
  expect(Object.keys(files)).toHaveLength(2 * (await page.locator('.drawings-list a').count()));
  expect(strFromU8(files['02-layout.dxf'])).toContain('DIMENSION');

  await page.getByRole('button', { name: 'Увеличить' }).click();
  needPoppler(test.skip);
  expectPrintedSheet(await page.pdf({ preferCSSPageSize: true }), [297, 420]);
});

test('an A2 sheet prints whole on one page, and the page of another view is its own again @sweep', async ({
  page,
  open,
}) => {
  needPoppler(test.skip);
  await open('new/drive/worm-chain');
  await showSheet(page, 'Кинематическая схема');
  await showSheet(page, 'Червяк');
  expectPrintedSheet(await page.pdf({ preferCSSPageSize: true }), [594, 420]);
  expectPrintedSheet(await page.pdf({ format: 'A4', landscape: true }), [297, 210], 0.5);

  await page.getByRole('link', { name: 'К расчёту' }).click();
  await expect(paper(page)).toHaveCount(0);
  expect(pageSizesOf(await page.pdf({ preferCSSPageSize: true, format: 'A4', pageRanges: '1' }))).toEqual([[210, 297]]);
});

test('the whole set is saved as one PDF with no network, by code that loads only then @offline', async ({
  page,
  context,
  open,
}) => {
  needPoppler(test.skip);
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await open('new/drive/chain-conveyor');
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);
  await showSheet(page, 'Кинематическая схема');
  const isWriterLoaded = () => loaded.some((url) => url.includes('/pdf-'));
  expect(isWriterLoaded()).toBe(false);
  const sizes = pageSizesOf(await saved(page, 'Все листы, PDF'));
  expect(isWriterLoaded()).toBe(true);
  expect(sizes).toHaveLength(await page.locator('.drawings-list a').count());
  expect([sizes[0], sizes[2]]).toEqual([
    [297, 420],
    [210, 297],
  ]);
});

test('the page fits a phone and has no serious accessibility finding @sweep', async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open('new/drive/two-stage');
  await showSheet(page, 'Спецификация');
  await expectNoSidewaysScroll(page);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).exclude('.drawings-paper svg').analyze();
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  }
});

test('a drive with a faulty input says why it has no drawings @sweep', async ({ page, open }) => {
  await open('new/drive/two-stage');
  await field(page, 'pull').fill('-1');
  await tab(page, 'drawings').click();
  await expect(page.getByRole('alert')).toContainText('Чертежей пока нет');
  await page.getByRole('link', { name: 'Открыть итоги расчёта' }).click();
  await expect(page).toHaveURL(/#\/project\//);
});

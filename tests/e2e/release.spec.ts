import { expect } from '@playwright/test';
import { nextRelease } from './releases';
import { downloadBy, field, fillStorage, result, test } from './site';

const script = (page) => page.locator('script[type=module]');
const updateButton = (page) => page.getByRole('button', { name: 'Сохранить и обновить' });

async function release(page, site) {
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  site.publish(nextRelease(test.info().outputPath('next')));
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
  await expect(updateButton(page)).toBeVisible();
}

test('a new release asks, saves and reloads, and no tab misses a chunk @offline @sweep', async ({
  page,
  open,
  site,
  context,
}) => {
  await open();
  await page.evaluate(() => navigator.serviceWorker.ready);
  const other = await context.newPage();
  await other.goto(site.url);
  await expect(other.locator('h1')).toBeVisible();
  await release(page, site);

  await page.getByRole('link', { name: /^Червячная передача/ }).click();
  await expect(page.locator('.load-chart svg')).toBeVisible();
  await expect(script(page)).not.toHaveAttribute('src', /next-/);
  await field(page, 'T2').fill('640');
  await updateButton(page).click();
  await expect(script(page)).toHaveAttribute('src', /next-/);
  await expect(field(page, 'T2')).toHaveValue('640');
  await expect(updateButton(page)).toBeHidden();

  await other.getByRole('link', { name: 'Рассчитать привод' }).click();
  await expect(other.locator('.load-chart svg')).toBeVisible();
  await field(other, 'pull').fill('4175');
  await expect(script(other)).not.toHaveAttribute('src', /next-/);
  await updateButton(other).click();
  await expect(script(other)).toHaveAttribute('src', /next-/);
  await expect(result(other, 'pull')).toHaveText('4175 Н');
});

test('a new release waits while the work cannot be stored @offline @sweep', async ({ page, open, site }) => {
  await open('new/worm-gear');
  await release(page, site);
  await fillStorage(page);
  await field(page, 'T2').fill('640');
  await updateButton(page).click();
  const { text } = await downloadBy(page.locator('.toast').getByRole('button', { name: 'Сохранить в файл' }));
  expect(JSON.parse(text).given).toEqual({ T2: 640, textbook: 'dunaev' });
  await expect(script(page)).not.toHaveAttribute('src', /next-/);
  await page.getByRole('button', { name: 'Всё равно обновить' }).click();
  await expect(script(page)).toHaveAttribute('src', /next-/);
  await expect(field(page, 'T2')).toHaveValue('640');
});

test('with no service worker, as over plain HTTP, a dropped chunk is had by reloading @sweep', async ({
  page,
  open,
  site,
}) => {
  await open();
  site.publish(nextRelease(test.info().outputPath('next')));
  await page.getByRole('link', { name: 'Рассчитать привод' }).click();
  await page.getByRole('button', { name: 'Перезагрузить страницу' }).click();
  await expect(field(page, 'pull')).toBeVisible();
});

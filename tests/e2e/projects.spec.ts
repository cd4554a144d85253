import { expect } from '@playwright/test';
import { field, goHome, test } from './site';

test('projects are listed, copied, deleted and restored', async ({ page, open }) => {
  await open();
  await page.getByRole('link', { name: /^Червячная передача/ }).click();
  await field(page, 'T2').fill('640');
  await page.getByLabel('Название проекта').fill('Лебёдка');
  await goHome(page);
  await page.getByRole('button', { name: 'Создать копию: Лебёдка' }).click();
  await expect(page.locator('.projects strong')).toHaveText(['Лебёдка (копия)', 'Лебёдка']);
  await page.getByRole('button', { name: 'Удалить: Лебёдка', exact: true }).click();
  await expect(page.locator('.projects strong')).toHaveText(['Лебёдка (копия)']);
  await page.getByRole('button', { name: 'Вернуть' }).click();
  await expect(page.locator('.projects li')).toHaveCount(2);
  await page.locator('.projects a').last().click();
  await expect(field(page, 'T2')).toHaveValue('640');
});

test('an example opened twice is one project, and an untouched calculation is none @sweep', async ({ page, open }) => {
  await open('new/worm-gear');
  for (let visit = 0; visit < 2; visit += 1) {
    await goHome(page);
    await page.locator('.examples').getByRole('link', { name: 'Червячный редуктор: пример из пособия' }).click();
    await expect(field(page, 'P1')).toHaveValue('4,725');
  }
  await goHome(page);
  await expect(page.locator('.projects li')).toHaveCount(1);
});

test('an address of no project says so', async ({ page, open }) => {
  await open('project/gone/main');
  await expect(page.locator('main')).toContainText('такого проекта нет');
});

test('one example opened in two tabs is two projects @sweep', async ({ page, open, site, context }) => {
  await open('new/worm-gear');
  const other = await context.newPage();
  await other.goto(`${site.url}#/new/worm-gear`);
  await expect(field(other, 'T2')).toBeVisible();
  expect(other.url()).not.toBe(page.url());
});

test('the first edit asks the browser to keep the storage @sweep', async ({ page, open }) => {
  await page.addInitScript(() => {
    if (!navigator.storage) return;
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
    navigator.storage.persisted = async () => window.asked > 0;
  });
  await open('new/worm-gear');
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await field(page, 'T2').pressSequentially('12');
  expect(await page.evaluate(() => window.asked)).toBe(1);
  await goHome(page);
  await expect(page.locator('.projects li')).toHaveCount(1);
  await expect(page.getByText('Браузер может стереть проекты')).toBeHidden();
  await page.reload();
  await expect(page.getByText('Браузер может стереть проекты')).toBeVisible();
});

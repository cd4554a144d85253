import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { expectNoSidewaysScroll, field, goHome, panel, result, test } from './site';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

test('a paper assignment is entered with number keys alone, and the work resumes where it was left @offline', async ({
  page,
  open,
}) => {
  await open('new/drive');
  await page.getByRole('button', { name: 'Выбрать по рисунку' }).tap();
  const picture = page.getByRole('button', { name: /^Клиновой ремень и цилиндрический/ });
  await expect(picture.locator('svg')).toBeVisible();
  expect((await new AxeBuilder({ page }).include('dialog[open] li:first-child').analyze()).violations).toEqual([]);
  await picture.tap();
  await expect(page.getByLabel('Типовая схема')).toHaveValue('belt-helical');

  await field(page, 'pull').tap();
  await page.keyboard.type('2,5');
  await page.locator('[data-anchor="field:pull"] select').selectOption('кН');
  await expect(field(page, 'pull')).toHaveValue('2,5');
  await expect(result(page, 'Pout')).toHaveText('3 кВт');
  await expectNoSidewaysScroll(page);

  await page.getByRole('link', { name: /^Далее/ }).tap();
  await expect(page.locator('h1')).toHaveText('Двигатель и кинематика');
  await goHome(page);
  await expect(page.getByText('Готов к работе без сети')).toBeVisible();
  await page.getByRole('link', { name: 'Продолжить работу' }).tap();
  await expect(page.locator('h1')).toHaveText('Двигатель и кинематика');
});

test('the panel tells of a check that a pin broke, and makes way for it @sweep', async ({ page, open }) => {
  await open('new/worm-gear');
  await result(page, 'T2').tap();
  await expect(panel(page)).toBeVisible();
  await page.locator('.steps-toggle').tap();
  await expect(panel(page)).toBeHidden();
  await page.locator('.steps-toggle').tap();

  await result(page, 'm').press('Enter');
  await panel(page).getByLabel('Своё значение').fill('4');
  await panel(page).getByRole('button', { name: 'Закрепить', exact: true }).tap();
  await panel(page).locator('.notice a').first().tap();
  await expect(panel(page)).toBeHidden();
  await expect(page.locator('.check.fail').first()).toBeInViewport();
});

import { expect } from '@playwright/test';
import { field, reloadOnceSaved, result, test } from './site';

test.beforeEach(({ open }) => open('new/worm-gear'));

test('a number is taken key by key with a comma and a unit, and a change of language keeps it', async ({ page }) => {
  await field(page, 'T2').clear();
  await field(page, 'T2').pressSequentially('1,25 кН·м');
  await expect(field(page, 'T2')).toHaveValue('1,25 кН·м');
  await expect(result(page, 'T2')).toHaveText('1250 Н·м');
  await field(page, 'n2').fill('41,125');
  await page.getByRole('button', { name: 'English' }).click();
  await expect(field(page, 'n2')).toHaveValue('41.125');
  await expect(result(page, 'n2')).toHaveText('41.125 rpm');
  await reloadOnceSaved(page);
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await expect(page.locator('main')).not.toContainText(/[а-я]{5}/);
});

test('a bad field names its cause and keeps its text and the last good result, across a reload @sweep', async ({
  page,
}) => {
  await field(page, 'T2').fill('700');
  await expect(result(page, 'T2')).toHaveText('700 Н·м');
  await field(page, 'T2').fill('7 кВт');
  await expect(page.getByText('Показан прежний результат')).toBeVisible();
  await reloadOnceSaved(page);
  await expect(field(page, 'T2')).toHaveValue('7 кВт');
  await expect(field(page, 'T2')).toHaveAccessibleDescription(/единица другой величины/);
  await expect(page.getByText('Показан прежний результат')).toBeVisible();
  await expect(result(page, 'T2')).toHaveText('700 Н·м');
  await expect(page.locator('.steps .mark.pass')).toHaveCount(0);

  for (const [typed, message] of [
    ['', /Введите значение/],
    ['-5', /больше нуля/],
    ['4', /Проверьте единицы/],
  ]) {
    await field(page, 'T2').fill(typed);
    await expect(field(page, 'T2')).toHaveAccessibleDescription(message);
  }
  await expect(page.getByText('Показан прежний результат')).toBeHidden();
});

test('the load spectrum is edited by rows and drawn live', async ({ page }) => {
  await page.getByRole('button', { name: 'Добавить строку' }).click();
  await expect(page.getByText('Доли времени в сумме дают 2')).toBeVisible();
  await field(page, 'spectrum.0.time').fill('30%');
  await field(page, 'spectrum.1.time').fill('0,7');
  await field(page, 'spectrum.1.torque').fill('0,6');
  await expect(page.locator('.load-chart').getByText('0,6', { exact: true })).toBeVisible();
  await expect(result(page, 'timeShare1')).toHaveText('0,3');
  await field(page, 'loadPattern').selectOption('regime');
  await expect(page.locator('.load-chart')).toContainText('Кривая иллюстративная');
  await field(page, 'loadPattern').selectOption('spectrum');
  await expect(field(page, 'spectrum.1.torque')).toHaveValue('0,6');
});

test('undo and redo reach the fields @sweep', async ({ page }) => {
  await field(page, 'u').fill('20');
  await page.keyboard.press('Control+z');
  await expect(field(page, 'u')).toHaveValue('31,5');
  await page.getByRole('button', { name: 'Повторить' }).click();
  await expect(field(page, 'u')).toHaveValue('20');
  await expect(result(page, 'u')).toHaveText('20');
});

test('every way of writing a number is taken, key by key and pasted @sweep', async ({ page }) => {
  for (const [typed, shown] of [
    ['450,5', '450,5'],
    ['451.5', '451,5'],
    ['1 440', '1440'],
    ['1\u202f450', '1450'],
    ['1e3', '1000'],
    ['8,08·10^2', '808'],
    ['0,7 кН·м', '700'],
  ]) {
    await field(page, 'T2').clear();
    await field(page, 'T2').pressSequentially(typed);
    await expect(field(page, 'T2')).toHaveValue(typed);
    await expect(result(page, 'T2')).toHaveText(`${shown} Н·м`);
    await field(page, 'T2').fill('500');
    await expect(result(page, 'T2')).toHaveText('500 Н·м');
    await field(page, 'T2').fill(` ${typed}\t`);
    await expect(result(page, 'T2')).toHaveText(`${shown} Н·м`);
  }
});

test('English asks what 1,440 means @sweep', async ({ page }) => {
  await page.getByRole('button', { name: 'English' }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await field(page, 'T2').clear();
  await field(page, 'T2').pressSequentially('1,440');
  await expect(field(page, 'T2')).toHaveAccessibleDescription(/two ways: 1440 or 1\.440/);
  await field(page, 'T2').pressSequentially('.5');
  await expect(result(page, 'T2')).toHaveText('1440.5 N·m');
});

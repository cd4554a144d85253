import { expect } from '@playwright/test';
import { panel, pin, result, step, test } from './site';

test.beforeEach(({ open }) => open('new/worm-gear/worked-example'));

test('a number inside a formula leads to its table and on to its operands', async ({ page }) => {
  await step(page, 'd1').locator('[data-step="m"]').last().click();
  await expect(panel(page).getByRole('heading', { level: 2 })).toHaveText('Осевой модуль');
  await expect(panel(page).locator('mark')).toHaveText(['6,3']);
  await expect(panel(page)).toContainText('со стандартом не сверено');
  await panel(page)
    .getByRole('button', { name: /Модуль из условия/ })
    .click();
  await expect(panel(page).locator('mroot').first()).toBeVisible();
  await panel(page).getByRole('button', { name: 'К предыдущей величине' }).click();
  await expect(panel(page).getByRole('heading', { level: 2 })).toHaveText('Осевой модуль');
});

test('a step is opened, pinned and left by keyboard alone @sweep', async ({ page }) => {
  await result(page, 'm').focus();
  await page.keyboard.press('Enter');
  await expect(panel(page)).toBeFocused();
  for (let presses = 0; presses < 4; presses += 1) await page.keyboard.press('Tab');
  await page.keyboard.type('восемь\n');
  await expect(panel(page).getByRole('alert')).toContainText('Это не число');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('8\n');
  await page.keyboard.press('Escape');
  await expect(result(page, 'm')).toBeFocused();
  await expect(result(page, 'd1')).toHaveText('100 мм'); // 12.5 · 8
  await step(page, 'm').getByRole('button', { name: 'Открепить' }).click();
  await expect(result(page, 'm')).toHaveText('6,3 мм');
});

test('a failed check says by how much, and its remedy mends it', async ({ page }) => {
  await pin(page, 'm', '4');
  const failed = page.locator('.check.fail');
  await expect(failed.first()).toContainText(/превышение на .+%/);
  await expect(page.locator('.pin-list li')).toHaveText([/m\s=\s4\sмм/]);
  await failed
    .first()
    .getByRole('button', { name: /Открепить: будет/ })
    .click();
  await expect(failed).toHaveCount(0);
  await expect(page.locator('.pin-list')).toBeHidden();
});

test('the maths font stretches a bracket round a fraction @sweep', async ({ page, open }) => {
  await expect(step(page, 'mMin')).toBeVisible();
  const faces = await page.evaluate(() => document.fonts.load('1em "STIX Two Math"').then((found) => found.length));
  expect(faces).toBe(1);
  await open('new/cylindrical-gear');
  const bracket = page.locator('mrow:has(> mrow mfrac) > mo', { hasText: '(' }).first();
  await bracket.scrollIntoViewIfNeeded();
  await expect.poll(async () => (await bracket.boundingBox()).height).toBeGreaterThan(35);
});

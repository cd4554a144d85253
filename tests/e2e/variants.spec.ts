import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { expectNoSidewaysScroll, reloadOnceSaved, test } from './site';

const SEARCH = { timeout: 500_000 };
const card = (page, name) => page.getByRole('article', { name });
const massOf = async (page, name) => card(page, name).locator('.variant-mass b').textContent();
const currentMass = (page) => page.getByRole('heading', { name: /^Масса и габарит текущего/ });
const button = (within, name) => within.getByRole('button', { name, exact: true });

async function openVariants(page, open, example) {
  await open(`new/drive/${example}`);
  await page.getByRole('link', { name: 'Лучший вариант' }).click();
  await expect(currentMass(page)).toBeVisible();
}

test('a search finds a lighter drive, which one click applies and one undo takes back', async ({ page, open }) => {
  test.slow();
  await openVariants(page, open, 'chain-conveyor');
  await page.getByLabel('Глубина поиска').selectOption('200');
  await button(page, 'Найти лучший вариант').click();
  await expect(page.getByText(/Поиск завершён. Рассчитано приводов: 200;/)).toBeVisible(SEARCH);
  await expect(page.getByRole('heading', { name: /^Привод можно облегчить/ })).toBeVisible();
  await expect(page.locator('.recharts-wrapper .variant-mark.current')).toBeVisible();
  await expect(page.locator('.variant-card .picture svg')).toHaveCount(4);

  await page.getByRole('slider').focus();
  await page.keyboard.press('End');
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', RegExp(await massOf(page, 'Выбранный')));
  const heaviest = await massOf(page, 'Выбранный');
  await page.keyboard.press('Home');
  await page.locator('.recharts-wrapper .variant-mark.same').last().click({ force: true });
  await expect(card(page, 'Выбранный')).toBeVisible();

  const [before, lightest] = [await massOf(page, 'Исходный'), await massOf(page, 'Самый лёгкий')];
  expect(new Set([before, lightest, heaviest]).size).toBe(3);
  await button(card(page, 'Самый лёгкий'), 'Применить').click();
  await expect(currentMass(page)).toContainText(lightest);
  await expect(button(card(page, 'Самый лёгкий'), 'Текущий вариант')).toBeVisible();
  await button(page.getByRole('main'), 'Отменить').click();
  await expect(currentMass(page)).toContainText(before);
  await page.keyboard.press('Control+KeyY');
  await expect(currentMass(page)).toContainText(lightest);

  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByText('Показать расчёт массы').click();
  await expect(page.locator('[data-anchor="quantity:mass.total"] .result')).toHaveText(lightest);
  await expectNoSidewaysScroll(page);

  await reloadOnceSaved(page);
  await expect(currentMass(page)).toContainText(lightest);
  await expect(page.getByLabel(/закрепил прошлый поиск/)).toBeChecked();
});

test('a search shows its progress, stops with what it has, and lapses when an input changes @sweep @sweep', async ({
  page,
  open,
}) => {
  await openVariants(page, open, 'two-stage');
  await page.getByLabel('Глубина поиска').selectOption('5000');
  await button(page, 'Найти лучший вариант').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByText(/Рассчитано приводов: \d{3}.*Самый лёгкий пока/)).toBeVisible(SEARCH);
  await button(page, 'Остановить').click();
  await expect(page.getByText(/Поиск остановлен/)).toBeVisible();
  await expect(card(page, 'Самый лёгкий')).toBeVisible();

  await page.getByRole('link', { name: 'Расчёт', exact: true }).click();
  await page.locator('main [name="pull"]').fill('4200');
  await page.getByRole('link', { name: 'Лучший вариант' }).click();
  await expect(page.getByText(/Повторите поиск/)).toBeVisible();
  await expect(page.getByRole('article')).toHaveCount(0);
});

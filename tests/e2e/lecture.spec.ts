import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { byDepth } from '../support/depth';
import { expectNoSidewaysScroll, field, result, test } from './site';

const EXAMPLE = 'lecture/example/worm-gear/worked-example';
const view = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('a link opens an example at a step, and keys uncover it part by part', async ({ page, open }) => {
  await open(`${EXAMPLE}/d2`);
  const [general, numbers] = [0, 1].map((index) => page.locator('.step .formula-part').nth(index));
  await expect(general).toBeVisible();
  await expect(numbers).toBeHidden();
  await page.keyboard.press('ArrowRight');
  await expect(numbers).toBeVisible();
  await expect(result(page, 'd2')).toBeHidden();
  await page.keyboard.press('PageDown');
  await expect(result(page, 'd2')).toBeVisible();
  await expect(page.locator('.picture [data-light="result"]')).toContainText('396,9');
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(/\/dw1$/);
  await page.keyboard.press('PageUp');
  await expect(result(page, 'd2')).toBeVisible();

  await page.getByLabel('Перейти к шагу').selectOption('YF2');
  await expect(page.locator('.source-table')).toBeVisible();
  await expect(page.locator('mark').last()).toBeInViewport();
  await expect(page.locator('mark').last()).toHaveCSS('box-shadow', 'none');
  await page.keyboard.press('PageDown');
  await expect(page.locator('mark')).toHaveText(['1,4', '1,34']);
  await expect(page.locator('mark').last()).not.toHaveCSS('box-shadow', 'none');
  await page.getByLabel('Перейти к шагу').selectOption('sigmaU');
  await page.keyboard.press('PageDown');
  await expect(page.locator('mark')).toHaveText('200');
  await expect(page.locator('mark')).toBeInViewport();
  await page.keyboard.press('f');
  await expect(page.locator('.lecture:fullscreen')).toBeVisible();

  await open();
  await expect(page.getByText('Мои проекты')).toHaveCount(0);
  await open('lecture/example/worm-gear/none/d2');
  await expect(page.locator('main')).toContainText('такого примера');
  await open(`${EXAMPLE}/none`);
  await expect(page.locator('main')).toContainText('показано начало');
});

test('sliders move the drawing and the checks, travel in a link, and leave the project alone @sweep', async ({
  page,
  open,
}) => {
  await open('new/worm-gear/worked-example');
  await page.getByRole('link', { name: 'Лекция' }).click();
  await view(page, 'Проверки');
  for (const id of ['T2', 'm']) await page.getByLabel('Что, если').selectOption(id);
  await expect(page.locator('.bar.fail')).toHaveCount(0);
  await page.locator('[data-knob="m"] > input').press('ArrowLeft');
  // d2 = 63 · 5
  await expect(page.locator('.picture [data-step="d2"]')).toContainText('315');
  await expect(page.locator('.bar.fail').first()).toBeVisible();
  await page.locator('[data-knob="T2"] > input').press('End');
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
  }
  await page.getByLabel('Перейти к шагу').selectOption('d2');
  await page.getByRole('button', { name: 'Скопировать ссылку' }).click();
  const link = await page.getByLabel('Ссылка', { exact: true }).inputValue();

  await page.getByRole('link', { name: 'Расчёт', exact: true }).click();
  await expect(field(page, 'T2')).toHaveValue('863,4');
  await expect(page.locator('.pin-badge')).toHaveCount(0);
  await open(link.split('#/')[1]);
  await expect(result(page, 'd2')).toContainText('315');
});

test('a teacher finds a section, types a value, and lets go of the example’s pins @sweep', async ({ page, open }) => {
  await open('lecture/example/cylindrical-gear/worked-example');
  await page.locator('.fit .result[data-step="n1"]').click();
  await page.getByLabel('Значение: Частота').fill('1200');
  await page.keyboard.press('Enter');
  await page.getByLabel('Перейти к шагу').selectOption('n2');
  await expect(page.locator('.lecture-outcome')).not.toContainText('об/мин');
  for (const key of ['PageDown', 'PageDown']) await page.keyboard.press(key);
  // 180 / 6 and 1200 / 6
  await expect(page.locator('.lecture-outcome')).toContainText(/30\sоб\/мин → 200\sоб\/мин/);

  await view(page, 'Разделы');
  await view(page, 'Модуль');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(page.locator('h1')).toContainText('Числа зубьев');
  await page.getByLabel('Перейти к шагу').selectOption('aw');
  await expect(page.locator('.pin-badge')).toHaveCount(1);
  await page.getByLabel('Не пересчитывать закреплённые').uncheck();
  await expect(page.locator('.pin-badge')).toHaveCount(0);
});

test('a plot shows the limit and the jumps of the standard row @sweep', async ({ page, open }) => {
  await open(`${EXAMPLE}/sigmaH`);
  await view(page, 'График');
  await expect(page.getByLabel('Аргумент')).toHaveValue('T2');
  await expect(page.locator('.curve')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('.curve-limit path')).toBeAttached();
  await expect(page.locator('.curve')).toContainText(/m\s= 8\sмм/);
  await page.getByLabel('до', { exact: true }).fill('1');
  await expect(page.locator('main')).toContainText('сначала меньшее');
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});

const SCREENS = [
  [1024, 768, 20],
  [1920, 1080, 30],
];

for (const [width, height, smallest] of byDepth(SCREENS.slice(0, 1), SCREENS)) {
  test(`every formula of the worm example is whole and large at ${width} × ${height} @sweep`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    await open(EXAMPLE);
    const faults = await page.evaluate(async (least) => {
      await document.fonts.ready;
      const picker = document.querySelector('.lecture-controls select');
      const found = [];
      for (const { value } of [...picker.options]) {
        picker.value = value;
        picker.dispatchEvent(new Event('change', { bubbles: true }));
        await new Promise(requestAnimationFrame);
        for (const math of document.querySelectorAll('.fit math')) {
          const frame = math.closest('.fit').getBoundingClientRect();
          const { right, bottom } = math.getBoundingClientRect();
          const size = parseFloat(getComputedStyle(math).fontSize) * math.currentCSSZoom;
          if (right > frame.right + 1 || bottom > frame.bottom + 1 || !(size >= least)) found.push(`${value} ${size}`);
        }
      }
      return { found, isThrough: picker.selectedIndex > 100 };
    }, smallest);
    expect(faults).toEqual({ found: [], isThrough: true });
  });
}

import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { calculators } from '../../src/core/registry';
import { byDepth, isFullSweep } from '../support/depth';
import { field, fillStorage, goHome, pickFile, pin, result, step, test } from './site';

test.use({ colorScheme: 'light' });

/** The themes differ in colour alone, so the dark one gets the rules about colour. */
async function expectAccessible(page) {
  const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const light = await axe().analyze();
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await axe().withRules(['color-contrast', 'link-in-text-block']).analyze();
  await page.emulateMedia({ colorScheme: 'light' });
  const serious = (theme, { violations }) =>
    violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${theme}, ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  expect.soft([...serious('light', light), ...serious('dark', dark)], await page.title()).toEqual([]);
}

/** Every page is made of the same few parts. These hold them all: a scheme, a list, tables, trials, charts, bars. */
const PAGE_OF_EACH_KIND = { drive: ['assignment', 'kinematics', 'summary'], 'parallel-key': [], 'spot-weld': [] };

for (const calculator of calculators.filter(({ id }) => isFullSweep || id in PAGE_OF_EACH_KIND)) {
  test(`axe finds nothing serious on the pages of ${calculator.id}`, async ({ page, open }) => {
    test.slow();
    await open(`new/${calculator.id}`);
    await expect(page.locator('.step-link').first()).toBeVisible();
    const chosen = byDepth(PAGE_OF_EACH_KIND[calculator.id], []).map((id) =>
      page.locator(`.step-link[href$="/${id}"]`),
    );
    for (const link of chosen.length ? chosen : await page.locator('.step-link').all()) {
      await link.click();
      await expect(link).toHaveAttribute('aria-current', 'step');
      await expect(page.locator('div.picture-missing')).toHaveCount(0);
      await page.locator('main details').evaluateAll((all) => all.forEach((one) => (one.open = true)));
      await expectAccessible(page);
    }
  });
}

test('axe finds nothing serious in any view of a project', async ({ page, open }) => {
  test.slow();
  await open(byDepth('new/parallel-key', 'new/drive'));
  for (const tab of await page.locator('.view-tabs a:not(.active)').all()) {
    await tab.click();
    await expect(page.locator('.progress')).toHaveCount(0);
    await expect(page.locator('.view-tabs a.active')).not.toHaveText('Расчёт');
    await page.waitForLoadState('networkidle');
    await expectAccessible(page);
    await page.locator('.view-tabs a').first().click();
    await expect(page.locator('.forms')).toBeVisible();
  }
});

test('axe finds nothing serious in panels, messages and the list of projects @sweep', async ({ page, open }) => {
  await open('new/parallel-key');
  await fillStorage(page);
  await page.getByLabel('Название проекта').fill('Шпонка');
  await page.getByRole('button', { name: 'Поделиться ссылкой' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await pickFile(page, '{}');
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await goHome(page);
  await expect(page.locator('.projects li')).toHaveCount(1);
  await expectAccessible(page);

  await open('project/gone');
  await expectAccessible(page);
  const { calculator, pinned, lookedUp, torque, other } = byDepth(
    { calculator: 'parallel-key', pinned: 'length', lookedUp: 'b', torque: 'T', other: 'd' },
    { calculator: 'worm-gear', pinned: 'm', lookedUp: 'YF2', torque: 'T2', other: 'n2' },
  );
  await open(`new/${calculator}`);
  await pin(page, pinned, byDepth('20', '4'));
  await result(page, lookedUp).click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await field(page, torque).fill('много');
  await field(page, other).fill('0,01');
  await expect(page.getByText('Показан прежний результат')).toBeVisible();
  await expectAccessible(page);
});

test('the whole wizard is worked by keyboard alone @sweep', async ({ page, open }) => {
  test.slow();
  const tabTo = async (target, key = 'Tab') => {
    const element = await target.elementHandle();
    for (let presses = 0; presses < 80; presses += 1) {
      await page.keyboard.press(key);
      if (await element.evaluate((one) => one === document.activeElement)) return expect(target).toBeInViewport();
    }
    throw new Error(`${target} is over 80 presses of ${key} away`);
  };
  const press = async (target, key) => {
    await tabTo(target, key);
    await page.keyboard.press('Enter');
  };
  await open();
  await press(page.getByRole('link', { name: 'Рассчитать привод' }));
  await expect(page.locator('.page h1')).toBeFocused();
  await press(page.getByRole('button', { name: 'Элемент 3: удалить' }));
  await expect(page.getByLabel('Элемент 3', { exact: true })).toBeFocused();
  await expect(page.locator('.scheme-element')).toHaveCount(3);
  await page.keyboard.press('Control+z');
  await expect(page.locator('.scheme-element')).toHaveCount(4);
  for (const [name, typed] of Object.entries({ pull: '4 kN', speed: '1,6' })) {
    await tabTo(field(page, name));
    await page.keyboard.type(typed);
  }
  await expect(result(page, 'Pout')).toHaveText('6,4 кВт');

  const links = page.locator('.step-link');
  for (let index = 1; index < (await links.count()); index += 1) {
    await press(links.nth(index), 'Shift+Tab');
    await expect(links.nth(index)).toHaveAttribute('aria-current', 'step');
    await expect(page.locator('.page h1')).toBeFocused();
  }
  await expect(page.locator('.overall')).toContainText('Все проверки выполнены');

  const gears = page.locator('.step-link[href$="/helical2"]');
  await press(gears, 'Shift+Tab');
  await expect(gears).toHaveAttribute('aria-current', 'step');
  await press(result(page, 'helical2.T1'));
  await tabTo(page.getByLabel('Своё значение'));
  await page.keyboard.type('150\n');
  await page.keyboard.press('Escape');
  await expect(result(page, 'helical2.T1')).toHaveText('150 Н·м');
  // The pin is printed after the formula's own result, and it is that result which opened the panel.
  await expect(step(page, 'helical2.T1').locator('.result').first()).toBeFocused();
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
  expect(download.suggestedFilename()).toBe('drive.privod.json');
});

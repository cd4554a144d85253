import { expect } from '@playwright/test';
import { field, panel, pin, result, step, test } from './site';

const stepLinks = (page) => page.locator('.step-link');
const goTo = async (page, id) => {
  await page.locator(`.step-link[href$="/${id}"]`).click();
  await expect(page.locator('.step-link[aria-current]')).toHaveAttribute('href', new RegExp(`/${id}$`));
};

test('an assignment goes to a checked reducer, takes a pin, and is all there offline @offline', async ({
  page,
  open,
  site,
}) => {
  test.slow();
  await open();
  await page.getByRole('link', { name: 'Рассчитать привод' }).click();
  await expect(field(page, 'textbook')).toHaveValue('dunaev');
  await page.getByLabel('Типовая схема').selectOption('two-stage');
  const assignment = { pull: '4 кН', speed: '1,6', drumDiameter: '0,3 м', life: '12 702', overload: '2,2' };
  for (const [name, typed] of Object.entries(assignment)) {
    await field(page, name).clear();
    await field(page, name).pressSequentially(typed);
  }
  await expect(result(page, 'Pout')).toHaveText('6,4 кВт');
  await expect(result(page, 'nOut')).toHaveText('101,9 об/мин');

  const count = await stepLinks(page).count();
  expect(count).toBeGreaterThan(10);
  for (let index = 1; index < count; index += 1) {
    await page.getByRole('link', { name: /^Далее/ }).click();
    await expect(stepLinks(page).nth(index)).toHaveAttribute('aria-current', 'step');
    await expect(stepLinks(page).nth(index).getByRole('img')).toHaveAccessibleName('Выполнено');
    await expect(page.locator('main .result, main .bar').first()).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await expect(page.locator('.overall')).toContainText('Все проверки выполнены');
  expect(await page.locator('.summary .bar.pass').count()).toBeGreaterThan(30);
  await expect(page.locator('.summary .bar:not(.pass)')).toHaveCount(0);

  const shaftText = async () => {
    await goTo(page, 'shaft3');
    return page.locator('.sheet').textContent();
  };
  const before = await shaftText();
  await goTo(page, 'helical2');
  await pin(page, 'helical2.m', '0,5');
  await expect(page.locator('.check.fail').first()).toContainText('Условие не выполнено');
  const after = await shaftText();
  expect(after).not.toBe(before);

  await page.evaluate(() => navigator.serviceWorker.ready);
  await expect(page.locator('.save-state')).toHaveText('Сохранено');
  site.stop();
  await page.reload();
  await expect(page.locator('.sheet')).toHaveText(after);
  await expect(page.locator('.picture svg').first()).toBeVisible();
  await goTo(page, 'summary');
  await expect(page.locator('.overall')).toContainText('Есть невыполненные проверки');
  await page.locator('.summary .bar.fail').first().click();
  await expect(page.locator('.check.fail').first()).toBeInViewport();
  await expect(page.locator('.remedies .button').first()).toBeVisible();
  await expect(result(page, 'helical2.m')).toHaveText('0,5 мм');
  await goTo(page, 'assignment');
  await expect(field(page, 'pull')).toHaveValue('4000');
  await expect(page.locator('.load-chart svg')).toBeVisible();
  await page.getByRole('button', { name: 'English' }).click();
  await expect(result(page, 'Pout')).toHaveText('6.4 kW');
});

test('the scheme is edited, and a pin that lost its stage is listed @sweep', async ({ page, open }) => {
  const elements = () =>
    page.locator('.scheme-element select').evaluateAll((all) => all.map((one) => one.value).join(' '));
  const press = (name) => page.getByRole('button', { name }).click();
  await open('new/drive');
  await page.getByLabel('Типовая схема').selectOption('helical-chain');
  await expect.poll(elements).toBe('coupling helical chain');
  await goTo(page, 'helical1');
  await pin(page, 'helical1.m', '2');
  await goTo(page, 'assignment');

  await page.getByLabel('Элемент 1', { exact: true }).selectOption('v-belt');
  await press('Элемент 3: удалить');
  await press('Добавить элемент');
  await expect.poll(elements).toBe('v-belt helical coupling');
  await expect(page.getByLabel('Типовая схема')).toHaveValue('belt-helical');
  await expect(page.locator('.pin-list li a')).toHaveText([/m\s=\s2\sмм/]);

  await press('Элемент 3: ближе к двигателю');
  await expect.poll(elements).toBe('v-belt coupling helical');
  await press('Элемент 2: дальше от двигателя');
  await page.getByLabel('Элемент 2', { exact: true }).selectOption('spur');
  await expect(page.locator('.pin-list li')).toContainText('Такого шага больше нет');
  await page.locator('.pin-list li').getByRole('button').click();
  await expect(page.locator('.pin-list')).toBeHidden();
});

test('a faulty scheme names its fault and stays editable', async ({ page, open }) => {
  await open('new/drive');
  for (const number of [2, 3]) await page.getByLabel(`Элемент ${number}`, { exact: true }).selectOption('coupling');
  await expect(page.locator('.scheme .field-problem')).toBeVisible();
  await expect(page.getByText('Показан прежний результат')).toBeVisible();
  await page.getByLabel('Типовая схема').selectOption('two-stage');
  await expect(page.getByText('Показан прежний результат')).toBeHidden();
});

test('a later step leads back to the bad field or the problem that holds it up @sweep', async ({ page, open }) => {
  await open('new/drive');
  await field(page, 'pull').fill('3,2 к');
  await goTo(page, 'keys');
  await page.locator('.page-notice').getByRole('link').click();
  await expect(field(page, 'pull')).toBeFocused();
  await expect(field(page, 'pull')).toHaveValue('3,2 к');

  await field(page, 'pull').fill('900 кН');
  await goTo(page, 'keys');
  await expect(page.locator('.sheet > .notice')).toContainText('Расчёт не доведён до конца');
  await page.locator('.sheet > .notice').getByRole('link').first().click();
  await expect(page.locator('.step.problem').first()).toBeInViewport();
});

test('a number is traced to an earlier page @sweep', async ({ page, open }) => {
  await open('new/drive');
  await goTo(page, 'helical1');
  await step(page, 'helical1.T1').locator('.result').click();
  await panel(page).locator('.step-links button').first().click();
  await panel(page).locator('header').getByRole('link').click();
  await expect(page).toHaveURL(/\/kinematics\?at=/);
  await expect(page.locator('.step .result[data-traced]')).toBeInViewport();
});

test('a traced number stays lit in formulas that follow a pin later @sweep', async ({ page, open }) => {
  await open('new/drive/two-stage');
  await page.locator('.step-link[href$="/shaft2"]').click();
  await result(page, 'shaft2.xA').click();
  await panel(page).getByLabel('Своё значение').fill('11,75');
  await panel(page).getByRole('button', { name: 'Закрепить', exact: true }).click();
  await expect(step(page, 'shaft2.RBz').locator('[data-traced]').last()).toHaveText('11,75');
});

test('the last step leads to the top of the note @sweep', async ({ page, open }) => {
  await open('new/drive/chain-conveyor');
  await page.locator('.step-link[href$="/summary"]').click();
  await page.locator('.summary .bar').last().scrollIntoViewIfNeeded();
  await page.locator('[rel="next"]').click();
  await expect(page.locator('.note-preview[aria-busy="false"]')).toBeVisible();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

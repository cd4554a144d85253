import { expect } from '@playwright/test';
import { versionOne, versionOneTable } from '../support/saved-files';
import { downloadBy, field, fillStorage, goHome, pickFile, reloadOnceSaved, result, test } from './site';

const saveButton = (within) => within.getByRole('button', { name: 'Сохранить в файл', exact: true });
const savedGiven = async (button) => JSON.parse((await downloadBy(button)).text).given;

async function openTab(context, url) {
  const tab = await context.newPage();
  await tab.goto(url);
  await expect(tab.locator('h1')).toBeVisible();
  return tab;
}

/** Keeps the database busy until `window.isHeld` is cleared, so that every other write has to wait. */
function holdDatabase(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('privod').onsuccess = ({ target }) => {
          const store = target.result.transaction('projects', 'readwrite').objectStore('projects');
          const spin = () => window.isHeld && (store.count().onsuccess = spin);
          window.isHeld = true;
          store.count().onsuccess = () => resolve(void spin());
        };
      }),
  );
}

for (const isBusy of [false, true]) {
  const state = isBusy ? 'the write never reaches the database' : 'the database is free';
  test(`the tab closes right after a keystroke, and ${state}`, async ({ page, open, context }) => {
    await open('new/drive');
    const url = page.url();
    if (isBusy) await holdDatabase(page);
    await field(page, 'pull').selectText();
    await page.keyboard.type('4175');
    await page.close();
    const tab = await openTab(context, url);
    await expect(field(tab, 'pull')).toHaveValue('4175');
    await goHome(tab);
    await expect(tab.locator('.projects li')).toHaveCount(1);
    expect(await tab.evaluate(() => Object.keys(localStorage))).toEqual(['privod.step']);
  });
}

test('two tabs that edit one project in turn see each other’s edits @sweep', async ({ page, open, context }) => {
  await open('new/worm-gear');
  const other = await openTab(context, page.url());
  await field(page, 'T2').fill('640');
  await expect(field(other, 'T2')).toHaveValue('640');
  await field(other, 'u').fill('20');
  await expect(field(page, 'u')).toHaveValue('20');
  await field(page, 'n2').fill('50');
  await expect(field(other, 'n2')).toHaveValue('50');
  await reloadOnceSaved(page);
  for (const [name, value] of Object.entries({ T2: '640', u: '20', n2: '50' })) {
    await expect(field(page, name)).toHaveValue(value);
  }
  await goHome(page);
  await expect(page.locator('.projects li')).toHaveCount(1);
});

test('two tabs that edit one project at once both keep their work @sweep', async ({ page, open, context }) => {
  await open('new/worm-gear');
  const url = page.url();
  const other = await openTab(context, url);
  await holdDatabase(page);
  await field(page, 'T2').fill('640');
  await field(other, 'T2').fill('77');
  await page.evaluate(() => (window.isHeld = false));

  await expect(other.getByRole('alert')).toContainText('Сохранены обе версии');
  await expect(other).not.toHaveURL(url);
  await other.keyboard.type('0');
  await expect(result(other, 'T2')).toHaveText('770 Н·м');
  const forkUrl = other.url();
  await other.getByRole('link', { name: 'Открыть версию другой вкладки' }).click();
  await expect(field(other, 'T2')).toHaveValue('640');
  await expect(other).toHaveURL(url);
  await other.goto(forkUrl);
  await expect(field(other, 'T2')).toHaveValue('770');
  await expect(field(page, 'T2')).toHaveValue('640');
  await goHome(page);
  await expect(page.locator('.projects li')).toHaveCount(2);
  await expect(page.locator('.projects li').first()).toContainText('версия из второй вкладки');
});

test('the second version of a project has its group’s table too @sweep', async ({ page, open, context }) => {
  await open();
  await pickFile(page, versionOneTable);
  await expect(field(page, 'T2')).toHaveValue('640');
  const other = await openTab(context, page.url());
  await holdDatabase(page);
  await field(page, 'T2').fill('650');
  await field(other, 'T2').fill('77');
  await page.evaluate(() => (window.isHeld = false));
  await expect(other.getByRole('alert')).toContainText('Сохранены обе версии');
  await other.getByRole('link', { name: 'Группа', exact: true }).click();
  await expect(other.locator('.class-bar input')).toHaveValue('Группа МТ-31');
});

test('a project deleted in one tab comes back with the other tab’s next edit @sweep', async ({
  page,
  open,
  context,
  site,
}) => {
  await open('new/worm-gear');
  await page.getByLabel('Название проекта').fill('Лебёдка');
  const other = await openTab(context, site.url);
  await other.getByRole('button', { name: 'Удалить: Лебёдка' }).click();
  await expect(other.locator('.projects li')).toHaveCount(0);
  await field(page, 'T2').fill('640');
  await other.getByRole('link', { name: /Лебёдка/ }).click();
  await expect(field(other, 'T2')).toHaveValue('640');
});

test('full storage raises a lasting banner, and the work is stored once there is room @sweep', async ({
  page,
  open,
}) => {
  await open('new/worm-gear');
  await fillStorage(page);
  await field(page, 'T2').fill('640');
  await expect(result(page, 'T2')).toHaveText('640 Н·м');
  await expect(page.locator('.save-state')).toHaveText('Не сохранено');
  await page.locator('.step').last().scrollIntoViewIfNeeded();
  await expect(page.getByRole('alert')).toBeInViewport();
  expect(await savedGiven(saveButton(page.getByRole('alert')))).toEqual({ textbook: 'dunaev', T2: 640 });

  await page.evaluate(() => (window.isFull = false));
  await page.getByRole('button', { name: 'Ещё раз' }).click();
  await expect(page.getByRole('alert')).toBeHidden();
  await reloadOnceSaved(page);
  await expect(field(page, 'T2')).toHaveValue('640');
});

test('with no storage at all the app calculates, holds the visit’s projects and guards the tab @sweep', async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get });
  });
  await open('new/worm-gear');
  await field(page, 'T2').fill('640');
  await expect(result(page, 'T2')).toHaveText('640 Н·м');
  await goHome(page);
  await page.getByRole('link', { name: 'Рассчитать привод' }).click();
  await page.locator('[rel="next"]').click();
  await goHome(page);
  await page.locator('.projects a').click();
  await expect(field(page, 'T2')).toHaveValue('640');
  await expect(page.getByRole('alert')).toContainText('Хранилище браузера недоступно');
  expect(await savedGiven(saveButton(page.getByRole('alert')))).toEqual({ textbook: 'dunaev', T2: 640 });

  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();
});

test('a damaged project leaves the others alone, and its bytes can be downloaded @sweep', async ({ page, open }) => {
  const text = versionOne.slice(0, 150);
  await open('new/worm-gear');
  await field(page, 'T2').fill('640');
  await page.evaluate(
    (record) =>
      new Promise((resolve) => {
        indexedDB.open('privod').onsuccess = ({ target }) => {
          const transaction = target.result.transaction('projects', 'readwrite');
          transaction.objectStore('projects').put(record, 'torn');
          transaction.oncomplete = () => resolve();
        };
      }),
    { text, savedAt: 1 },
  );
  await open('project/torn');
  await expect(page.locator('main')).toContainText('оборвана или испорчена');
  await goHome(page);
  await page.getByRole('button', { name: 'Удалить: Проект не читается' }).click();
  await page.getByRole('button', { name: 'Вернуть' }).click();
  expect((await downloadBy(page.getByRole('button', { name: 'Скачать: Проект не читается' }))).text).toBe(text);
  await page.locator('.projects a').first().click();
  await expect(field(page, 'T2')).toHaveValue('640');
});

test('a page throws, and the project is still saved and the other pages work @sweep', async ({ page, open }) => {
  await open('new/drive');
  await field(page, 'pull').fill('4175');
  await page.evaluate(() => {
    CSS.escape = () => {
      throw new Error('A planted fault');
    };
    location.hash += '?at=field:pull';
  });
  await expect(page.getByRole('alert')).toContainText('A planted fault');
  expect(await savedGiven(saveButton(page.getByRole('alert')))).toEqual({ textbook: 'dunaev', pull: 4175 });
  await goHome(page);
  await page.locator('.projects a').click();
  await expect(result(page, 'pull')).toHaveText('4175 Н');
});

test('a figure throws, and the form beside it goes on working @sweep', async ({ page, open }) => {
  await page.addInitScript(() => {
    ResizeObserver.prototype.observe = function (target) {
      if (target.matches('.picture')) throw new Error('A planted fault');
    };
  });
  await open('new/worm-gear');
  await field(page, 'T2').fill('640');
  await expect(page.getByRole('alert').first()).toContainText('A planted fault');
  expect(await savedGiven(saveButton(page.getByRole('alert').first()))).toEqual({ textbook: 'dunaev', T2: 640 });
});

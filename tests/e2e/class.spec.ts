import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { readTable } from '../../src/group/table/read-table';
import { versionOneTable, windows1251 } from '../support/saved-files';
import { downloadBy, expectNoSidewaysScroll, field, fillStorage, goHome, pickFile, test } from './site';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const keyRows = (page) => page.locator('.class-key .scroller tbody tr');
const pagesOf = (pdf) => pdf.toString('latin1').match(/\/Type\s*\/Page\b/g).length;

async function openClass(page, open, route = 'new/drive/two-stage') {
  await open(route);
  await page.getByRole('link', { name: 'Группа', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Варианты группы' })).toBeVisible();
}

async function expectUsable(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
  await page.setViewportSize({ width: 390, height: 800 });
  await expectNoSidewaysScroll(page);
  await page.setViewportSize({ width: 1440, height: 900 });
}

test('a CSV of Russian Excel becomes a key, a workbook, sheets and a project @sweep', async ({ page, open }) => {
  await openClass(page, open);
  await expectUsable(page);
  const csv = [
    'Группа МТ-31;;;;',
    ';;;;',
    '№;ФИО;F;v, м/с;D, мм',
    '1;=1+1;4;1,6;300',
    '2;Петров;четыре;1,2;315',
    ';;;;',
    '3;Сидорова;90;1,6;300',
  ].join('\r\n');
  await page
    .locator('main input[type=file]')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: windows1251(csv) });
  await expect(page.getByLabel('Величина: v, м/с')).toHaveValue('speed');
  await expect(button(page, 'Всё верно, решить варианты')).toBeDisabled();
  await expectUsable(page);
  await page.getByLabel('Единица: F').selectOption('кН');
  await button(page, 'Всё верно, решить варианты').click();

  await expect(keyRows(page)).toContainText(['Решён', 'Ошибка в данных', 'Нет решения']);
  // 4000 · 1.6 / 1000 kW and 60000 · 1.6 / (π · 300) rpm
  await expect(keyRows(page).first()).toContainText('6,4101,9');
  await expect(page.locator('.class-remarks')).toContainText('Ячейка C5 (Тяговая сила Ft, Н). Это не число');
  await expectUsable(page);
  await page.getByLabel('Ячейка C5').fill('4,5');
  await page.keyboard.press('Enter');
  await expect(keyRows(page).nth(1)).toContainText('Решён');

  await button(page, 'Выбрать результаты').click();
  await button(page, 'Снять все').click();
  await page.getByRole('searchbox').fill('Pout');
  await page.locator('.class-results').getByRole('checkbox').first().check();
  await button(page, 'Показать выбранные: 1').click();
  await expect(keyRows(page).nth(1).locator('td').last()).toHaveText('5,4');
  await page.reload();
  await expect(keyRows(page).nth(1).locator('td').last()).toHaveText('5,4');

  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Скачать .xlsx').click()]);
  const { cells } = readTable(readFileSync(await saved.path())).sheets[0];
  expect(cells[0][0]).toBe('Группа МТ-31');
  expect(cells[2]).toEqual(['1', '=1+1', 'Решён', 4000, 1.6, 300, 6.4, '']);
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBe(1);

  await button(page, 'Листы заданий').click();
  await expect(page.locator('.class-sheet')).toHaveCount(2);
  await expect(page.locator('.class-sheet').last().locator('.class-scheme svg, .class-chart svg')).toHaveCount(2);
  await expectUsable(page);
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBe(2);

  await button(page, 'Ключ ответов').click();
  await button(page, 'Открыть вариант 2 как проект').click();
  await expect(field(page, 'pull')).toHaveValue('4500');
  await page.goBack();
  await expect(keyRows(page)).toHaveCount(3);
});

test('300 pasted variants run with progress and cancel while the page answers @sweep', async ({
  page,
  open,
  context,
}) => {
  await openClass(page, open);
  const rows = Array.from({ length: 300 }, (_, index) => `${index + 1}\t${2000 + 10 * index}\t1,2`);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), ['№\tF, Н\tv, м/с', ...rows].join('\r\n'));
  await page.getByLabel('Таблица вариантов').press('Control+V');
  await button(page, 'Всё верно, решить варианты').click();
  const progress = page.locator('.class-progress');
  await expect(progress).toContainText(/Готово [1-9]/);
  await progress.getByText('Остановить').click();
  await expect(page.locator('.class-tally')).toContainText('Не рассчитан');
  await expect.poll(() => page.workers().length).toBe(0);
  await progress.getByText('Продолжить').click();
  await page.locator('.class-bar input').fill('Поток 3');
  await expect(page.locator('.class-key > h2')).toContainText('Поток 3');
  await expect(page.locator('.class-tally')).toHaveText('Решён: 300', { timeout: 500_000 });
});

test('variants are generated from ranges, and a shortfall is said @sweep', async ({ page, open }) => {
  await openClass(page, open, 'new/worm-gear');
  await page.getByLabel('Число вариантов').fill('8');
  await button(page, 'Составить').click();
  await expect(page.locator('.class-tally')).toHaveText('Решён: 8');

  await button(page, 'Другая таблица').click();
  const ranges = page.locator('.class-range');
  for (const index of [2, 1]) await ranges.nth(index).getByRole('button').click();
  for (const [bound, value] of [
    ['от', '500'],
    ['до', '700'],
    ['шаг', '100'],
  ])
    await ranges.getByLabel(bound, { exact: true }).fill(value);
  await button(page, 'Составить').click();
  await expect(page.getByRole('alert')).toContainText('Найдено 3 из 8');
  await button(page, 'Взять найденные: 3').click();
  await expect(keyRows(page)).toHaveCount(3);
  await button(page, 'Вернуть').click();
  await expect(keyRows(page)).toHaveCount(8);
  await button(page, 'Удалить таблицу').click();
  await button(page, 'Вернуть').click();
  await expect(keyRows(page)).toHaveCount(8);

  // The table goes to the bin with its project, and comes back with it.
  await page.locator('.brand').click();
  await page.getByRole('button', { name: /^Удалить/ }).click();
  await page.getByRole('status').getByRole('button').click();
  await page.getByRole('link', { name: /варианты группы/ }).click();
  await page.getByRole('link', { name: 'Группа', exact: true }).click();
  await expect(keyRows(page)).toHaveCount(8);
});

test('two tabs follow one table, and neither loses the other’s @sweep', async ({ page, open, context }) => {
  await openClass(page, open, 'new/worm-gear/worked-example');
  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByLabel('Таблица вариантов').fill('№;T2, Н·м\n1;500');
  await page.getByLabel('Таблица вариантов').fill('№;T2, Н·м\n1;600\n2;700');
  await button(page, 'Прочитать текст').click();
  await expect(button(other, 'Назад к таблице')).toBeVisible();
  await button(other, 'Прочитать текст').click();
  await expect(page.locator('main')).toContainText('Найдено вариантов: 1');
  await page.reload();
  await button(page, 'Поменять версии местами').click();
  await expect(other.locator('main')).toContainText('Найдено вариантов: 2');
  await expect(other.locator('main')).toContainText('вариантов — 1');
});

const showClass = (page) => page.getByRole('link', { name: 'Группа', exact: true }).click();
const pickTable = (page, file) => page.locator('main input[type=file]').setInputFiles(file);
const saveFile = (page) => downloadBy(page.locator('.top-bar').getByRole('button', { name: /^Сохранить/ }));

test('workbooks are read and written offline, and hidden lines are named @offline', async ({ page, open, site }) => {
  await openClass(page, open);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.stop();
  for (const ending of ['xlsx', 'xls', 'ods']) {
    await pickTable(page, `tests/group/fixtures/group.${ending}`);
    await expect(page.locator('main')).toContainText('Найдено вариантов: 3');
    await expect(page.locator('main')).toContainText('Не прочитаны скрытые строки листа: № 4.');
    await expect(page.locator('main')).toContainText('Не прочитаны скрытые столбцы листа: E.');
    await button(page, 'Другая таблица').click();
  }
  await pickTable(page, { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('№;F, кН;v, м/с\n1;4;') });
  await expect(page.locator('main')).toContainText('В расчёт не войдут: v, м/с.');
  await button(page, 'Всё верно, решить варианты').click();
  expect((await downloadBy(button(page, 'Скачать .xlsx'))).text).toMatch(/^PK/);

  await page.locator('#project-file').setInputFiles('tests/group/fixtures/group.ods');
  await expect(page.getByRole('alertdialog')).toContainText('Это таблица, а не проект');
});

test('the licences name the libraries that read tables', () => {
  expect(readFileSync('dist/licenses.md', 'utf8')).toMatch(/## @e965\/xlsx\s+Apache License[^]*## papaparse/);
});

test('a table travels in the file and in a copy, and overwrites no other @sweep', async ({ page, open }) => {
  await open();
  await pickFile(page, versionOneTable);
  await showClass(page);
  await expect(keyRows(page)).toHaveCount(2);
  const first = page.url();
  await page.locator('.class-bar input').fill('Правка');
  const { text } = await saveFile(page);
  expect(JSON.parse(JSON.parse(text).groupTable).group.title).toBe('Правка');

  await goHome(page);
  expect((await downloadBy(page.getByRole('button', { name: /^Скачать:/ }))).text).toBe(text);
  await page.getByRole('button', { name: /копию/ }).click();
  await page.locator('.projects').getByRole('link', { name: /копия/ }).click();
  await showClass(page);
  await expect(page.locator('.class-bar input')).toHaveValue('Правка');

  await goHome(page);
  await pickFile(page, versionOneTable);
  await showClass(page);
  await expect(page.locator('.class-bar input')).toHaveValue('Группа МТ-31');
  await page.goto(first);
  await expect(page.locator('.class-bar input')).toHaveValue('Правка');
});

test('a table that storage refuses still goes to the file, and one that cannot go is named @sweep', async ({
  page,
  open,
}) => {
  const dialog = page.getByRole('alertdialog');
  await open();
  await pickFile(page, JSON.stringify({ ...JSON.parse(versionOneTable), groupTable: '{' }));
  await expect(dialog).toContainText('Проект открыт без таблицы');
  await dialog.getByRole('button').click();
  await showClass(page);
  const wordy = `№;T2, Н·м;Заметка\n${`1;500;${'я'.repeat(6000)}\n`.repeat(100)}`;
  await pickTable(page, { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(wordy) });
  await expect(page.locator('main')).toContainText('Найдено вариантов: 100');
  expect(JSON.parse((await saveFile(page)).text)).not.toHaveProperty('groupTable');
  await expect(dialog).toContainText('файл был бы больше 1');
  await dialog.getByRole('button').click();

  await fillStorage(page);
  await button(page, 'Другая таблица').click();
  await page.getByLabel('Таблица вариантов', { exact: true }).fill('№;T2, Н·м\n1;777');
  await button(page, 'Прочитать текст').click();
  await expect(page.locator('main')).toContainText('после перезагрузки таблица пропадёт');
  expect(JSON.parse((await saveFile(page)).text).groupTable).toContain('777');
});

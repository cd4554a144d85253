import { deflateSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { notepadCopies, versionOne, versionOneWith } from '../support/saved-files';
import { downloadBy, field, goHome, pickFile, pin, result, test } from './site';

const nameBox = (page) => page.getByLabel('Название проекта');

test('a project is saved to a file, and the file opens beside it', async ({ page, open }) => {
  await open('new/worm-gear');
  await nameBox(page).fill('Лебёдка 3/7');
  await field(page, 'T2').fill('640');
  await pin(page, 'm', '8');
  const { name, text } = await downloadBy(page.getByRole('button', { name: 'Сохранить в файл (Ctrl+S)' }));
  expect(name).toBe('Лебёдка 3 7.privod.json');
  await field(page, 'T2').fill('700');

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Открыть файл' }).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect(field(page, 'T2')).toHaveValue('640');
  await expect(result(page, 'm')).toHaveText('8 мм');
  await goHome(page);
  await page.locator('.projects a').nth(1).click();
  await expect(field(page, 'T2')).toHaveValue('700');
});

test('a dropped file opens, and several go to the list @sweep', async ({ page, open }) => {
  const drop = async (texts) => {
    const dataTransfer = await page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const text of all) transfer.items.add(new File([text], 'project.json'));
      return transfer;
    }, texts);
    await page.dispatchEvent('h1', 'dragover', { dataTransfer });
    await expect(page.getByText('Отпустите файл')).toBeVisible();
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await expect(page.getByText('Отпустите файл')).toBeHidden();
  };
  await open();
  await drop([versionOne]);
  await expect(result(page, 'T2')).toHaveText('640 Н·м');
  await drop([versionOneWith({ name: 'Второй' }), '{}', versionOneWith({ name: 'Третий' })]);
  await expect(page.getByRole('alertdialog')).toContainText('Это не проект');
  await expect(page.locator('.projects li')).toHaveCount(3);
});

test('a file that went through Notepad opens the same @sweep', async ({ page, open }) => {
  await open();
  for (const [, bytes] of notepadCopies) {
    await pickFile(page, bytes);
    await expect(nameBox(page)).toHaveValue('Лебёдка, вариант № 7');
    await expect(result(page, 'T2')).toHaveText('640 Н·м');
    await goHome(page);
    await expect(nameBox(page)).toBeHidden();
  }
});

test('a file that cannot open names the cause and leaves the open project alone @sweep', async ({ page, open }) => {
  await open('new/worm-gear');
  await field(page, 'T2').fill('555');
  for (const [content, cause] of [
    [versionOneWith({ version: 2 }), 'более новой версией'],
    [versionOne.slice(0, 200), 'оборвана'],
    ['{"name":"privod","version":"1.0.0"}', 'Это не проект'],
    ['PK\x03\x04', 'Это не проект'],
    ['', 'Файл пуст'],
    [versionOneWith({ calculator: 'planetary' }), 'Расчёта «planetary» в этой версии программы нет'],
    [versionOne.padEnd(2 ** 21), 'до 1 МБ'],
    [versionOneWith({ given: { spectrum: Array(5000).fill({}) } }), '«given.spectrum» слишком много записей'],
  ]) {
    await pickFile(page, content, 'чужой.json');
    await expect(page.getByRole('alertdialog')).toContainText(cause);
    await expect(page.getByRole('alertdialog')).toContainText('чужой.json');
    await page.keyboard.press('Escape');
  }
  await expect(field(page, 'T2')).toHaveValue('555');
  await goHome(page);
  await expect(page.locator('.projects li')).toHaveCount(1);
});

test('unknown and misshapen inputs are named, and can be removed or mended', async ({ page, open }) => {
  const given = { T2: 640, torque: 1, constructor: 2, 'T2.old': 3, loadPattern: { toString: 1 } };
  await open();
  await pickFile(page, versionOneWith({ given }));
  const notice = page.getByRole('alert');
  await expect(notice).toBeInViewport();
  await expect(notice).toContainText('нет исходной величины «torque»');
  await notice.getByRole('button', { name: 'Убрать из проекта' }).first().click();
  await expect(notice).not.toContainText('torque');
  await notice.getByRole('button', { name: 'Убрать все неизвестные величины' }).click();
  await field(page, 'loadPattern').selectOption('regime');
  await expect(result(page, 'T2')).toHaveText('640 Н·м');
  await expect(page.locator('.notice.warning[role]')).toHaveCount(0);
});

test('a link carries the project to another browser, and opens as a copy', async ({ page, open, context, browser }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open();
  await pickFile(page, versionOne);
  await page.getByRole('button', { name: 'Поделиться ссылкой' }).click();
  await page.getByRole('button', { name: 'Скопировать ссылку' }).click();
  await expect(page.getByText('Ссылка скопирована')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const teacher = await browser.newPage({ serviceWorkers: 'block' });
  await teacher.goto(link);
  await expect(teacher).toHaveURL(/#\/project\//);
  const { text } = await downloadBy(teacher.getByRole('button', { name: 'Сохранить в файл (Ctrl+S)' }));
  expect(JSON.parse(text)).toEqual(JSON.parse(versionOne));
  await teacher.close();

  await open(link.split('#/')[1]);
  await nameBox(page).fill('Копия');
  await goHome(page);
  await expect(page.locator('.projects strong')).toHaveText(['Копия', 'Лебёдка, вариант № 7']);
});

test('a link that is cut short or unpacks without end is refused @sweep', async ({ page, open }) => {
  await open(`link/${deflateSync(versionOne).toString('base64url').slice(0, -20)}`);
  await expect(page.locator('main')).toContainText('Ссылка обрезана');
  await open(`link/${deflateSync(Buffer.alloc(2 ** 27, ' ')).toString('base64url')}`);
  await expect(page.locator('main')).toContainText('до 1 МБ');
});

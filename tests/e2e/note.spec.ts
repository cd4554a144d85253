import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { expectNoSidewaysScroll, field, pin, reloadOnceSaved, test } from './site';

const TYPED = `<img src=x> & "Ко" $a_1$ 🙂`;
const sheets = (page) => page.locator('.paper-sheet');
const word = (page) => page.getByRole('button', { name: 'Скачать Word' });
const whenSet = (page) => expect(page.locator('.note-preview')).toHaveAttribute('aria-busy', 'false');

async function openNote(page) {
  await page.locator('.view-tabs a[href^="#/note/"]').click();
  await whenSet(page);
}

async function savedBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return unzipSync(readFileSync(await download.path()));
}

/** What runs past its cell, its line or the foot of its page, and lines of the contents that name another page. */
function layoutFaults() {
  const faults = [];
  const all = [...document.querySelectorAll('.paper-sheet')];
  const box = (node) => node.getBoundingClientRect();
  all.forEach((sheet, index) => {
    sheet.style.contentVisibility = 'visible';
    const foot = sheet.querySelector('.paper-stamp, .paper-folio');
    if (box(sheet.firstChild).bottom > (foot ? box(foot).top : box(sheet).bottom)) faults.push(`foot of ${index + 1}`);
    for (const math of sheet.querySelectorAll('math')) {
      if (box(math).right > box(math.parentNode).right + 1) faults.push(math.textContent);
    }
  });
  for (const entry of document.querySelectorAll('.paper-entry')) {
    const headings = [...all[entry.lastChild.textContent - 1].querySelectorAll('h2, h3')];
    if (!headings.some((one) => one.textContent === entry.firstChild.textContent)) faults.push(entry.textContent);
  }
  return faults;
}

test('the note of a drive keeps inside its pages in both forms and styles, and goes to Word offline @offline @sweep', async ({
  page,
  open,
  site,
}) => {
  test.slow();
  await open('new/drive/worm-chain');
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.stop();
  await openNote(page);
  expect(await page.evaluate(layoutFaults)).toEqual([]);
  const short = await sheets(page).count();
  expect(short).toBeLessThanOrEqual(70);
  await expect(page.getByRole('radio', { name: new RegExp(`^Краткая ${short} лист`) })).toBeChecked();
  const full = page.getByRole('radio', { name: /^Полная \d+ лист/ });
  await full.check();
  await expect.poll(() => sheets(page).count()).toBeGreaterThan(short);
  await field(page, 'pageStyle').selectOption('plain');
  await expect(page.locator('.paper-folio').first()).toBeAttached();
  expect(await page.evaluate(layoutFaults)).toEqual([]);

  const files = await savedBy(page, word(page));
  const pictures = Object.keys(files).filter((name) => name.endsWith('.png'));
  expect(pictures.length).toBeGreaterThan(10);
  const [, extent] = /<wp:extent cx="(\d+)"/.exec(strFromU8(files['word/document.xml']));
  const dotsPerInch = Buffer.from(files[pictures[0]]).readUInt32BE(16) / (extent / 914_400);
  expect(dotsPerInch).toBeGreaterThan(290);
});

test('the title form stays text, is kept, and the note prints one page a sheet', async ({ page, open }) => {
  await open('new/welded-beam/worked-example');
  await openNote(page);
  await field(page, 'student').fill(TYPED);
  await field(page, 'language').selectOption('en');
  await reloadOnceSaved(page);
  await expect(sheets(page).first()).toContainText(TYPED);
  await expect(sheets(page).first()).toContainText('EXPLANATORY NOTE');
  await expect(sheets(page).first().locator('img')).toHaveCount(0);
  const xml = strFromU8((await savedBy(page, word(page)))['word/document.xml']);
  expect(xml).toContain('&lt;img src=x&gt; &amp; &quot;Ко&quot; $a_1$ 🙂');

  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf.match(/\/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/g)).toHaveLength(await sheets(page).count());

  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
  await page.setViewportSize({ width: 390, height: 800 });
  await expectNoSidewaysScroll(page);
});

test('a failed check is warned of before export, and a faulty input gives no note @sweep', async ({ page, open }) => {
  await open('new/worm-gear/worked-example');
  await pin(page, 'm', '4');
  await openNote(page);
  await word(page).click();
  const warning = page.getByRole('dialog', { name: 'Записка не готова к сдаче' });
  await expect(warning).toContainText('Контактная прочность');
  const files = await savedBy(page, warning.getByRole('button', { name: 'Всё равно продолжить' }));
  expect(strFromU8(files['word/document.xml'])).toContain('Условие не выполнено');

  await page.locator('.view-tabs a[href^="#/project/"]').click();
  await field(page, 'T2').fill('много');
  await page.locator('.view-tabs a[href^="#/note/"]').click();
  await expect(page.locator('main')).toContainText('записку составить нельзя');
  await expect(word(page)).toHaveCount(0);
});

import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';

/** Keeps the last file that the app hands to the browser. */
function watchFiles() {
  const { createObjectURL } = URL;
  URL.createObjectURL = (file) => createObjectURL((window.lastFile = file));
}

/**
 * From an assignment to the summary, the note, the drawings, a link and a remedy, which a worker finds.
 * It uses only what Playwright's page and Puppeteer's have in common.
 */
export async function doMainJob(page, url) {
  const find = (selector) => page.waitForSelector(selector, { timeout: 120_000 });
  const textOf = (selector) =>
    page.evaluate((one) => document.querySelector(one)?.textContent.replace(/\s/g, ' ') ?? '', selector);
  const expectText = (selector, text) => expect.poll(() => textOf(selector), { timeout: 120_000 }).toContain(text);
  const press = async (selector) => (await find(selector)).evaluate((one) => one.click());
  const type = async (selector, text) => {
    await (await find(selector)).evaluate((one) => (one.focus(), one.select()));
    await page.keyboard.type(text);
  };
  const result = (id) => `main [data-anchor="quantity:${id}"] .result`;
  const goTo = async (id) => {
    await press(`.step-link[href$="/${id}"]`);
    await find(`.step-link[aria-current][href$="/${id}"]`);
  };

  await page.goto(`${url}#/new/drive/two-stage`);
  await type('main [name="pull"]', '4000');
  await type('main [name="speed"]', '1,6');
  await expectText(result('Pout'), '6,4 кВт');
  await goTo('shaft2');
  await find('.sheet mfrac');
  await goTo('summary');
  await expectText('.overall', 'Все проверки выполнены');

  await press('.view-tabs a[href^="#/note/"]');
  await find('.note-preview[aria-busy="false"]');
  await page.evaluate(watchFiles);
  await press('.note-panel .button.primary');
  await find('.note-saved');
  const saved = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const reader = new FileReader();
        reader.onload = () => resolve(reader.result.split(',')[1]);
        reader.readAsDataURL(window.lastFile);
      }),
  );
  const word = unzipSync(Buffer.from(saved, 'base64'));
  expect(strFromU8(word['word/document.xml'])).toContain('<m:oMath');
  expect(Object.keys(word).filter((name) => name.endsWith('.png')).length).toBeGreaterThan(3);

  await press('.view-tabs a[href^="#/drawings/"]');
  await press('.drawings-list a[href$="/shaft2"]');
  await find('.drawings-paper [data-step^="shaft2."]');

  await press('[aria-label="Поделиться ссылкой"]');
  const link = await (await find('dialog[open] textarea')).evaluate((box) => box.value);
  await page.goto('about:blank');
  await page.goto(link);
  await expectText(result('Pout'), '6,4 кВт');

  await goTo('helical2');
  await press(result('helical2.m'));
  await type('.trace [name="typed"]', '0,5');
  await page.keyboard.press('Enter');
  await find('.check.fail');
  await page.evaluate(() => document.querySelector('.check.fail').scrollIntoView());
  await find('.remedies .button');
}

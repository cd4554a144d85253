import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { expectPrintedSheet, needPoppler } from '../support/paper';
import { test } from './firefox';

const PRINTER = 'print.printer_Mozilla_Save_to_PDF';

// «Печать» prints with no dialog, to a file that stands for a printer with only A4 paper.
test.use({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  firefoxPreferences: ({}, use, { outputDir }) =>
    use({
      print_printer: 'Mozilla Save to PDF',
      'print.always_print_silent': true,
      [`${PRINTER}.print_paper_id`]: 'iso_a4',
      [`${PRINTER}.print_paper_size_unit`]: 1,
      [`${PRINTER}.print_paper_width`]: '210',
      [`${PRINTER}.print_paper_height`]: '297',
      [`${PRINTER}.print_to_file`]: true,
      [`${PRINTER}.print_to_filename`]: `${outputDir}/sheet.pdf`,
    }),
});

test('Firefox prints an A2 sheet whole on one page: at its size, or shrunk to a printer’s A4 @sweep', async ({
  firefox,
  site,
}, info) => {
  needPoppler(test.skip);
  const file = info.outputPath('sheet.pdf');
  await firefox.goto(`${site.url}#/new/drive/worm-chain`);
  await firefox.locator('.view-tabs a[href^="#/drawings/"]').click();
  await firefox.locator('.drawings-list a[href$="/shaft1"]').click();
  await firefox.waitForSelector('h1::-p-text(Червяк)');
  expectPrintedSheet(await firefox.pdf(), [594, 420]);

  await firefox.locator('button::-p-text(Печать)').click();
  await expect(() => expect(readFileSync(file, 'latin1')).toContain('%%EOF')).toPass({ timeout: 60_000 });
  expectPrintedSheet(readFileSync(file), [297, 210], 0.5);
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { parse } from 'acorn';
import { polyfills } from '../../tools/browsers/oldest.js';
import { lackedInScript } from '../../tools/browsers/scan-script.js';
import { lackedInStyles } from '../../tools/browsers/scan-styles.js';

/** What the built scripts name and the oldest browsers never reach. Read the use before you add a line. */
const UNREACHED = {
  '.captureStackTrace()': 'fflate looks for it first',
  'Error.captureStackTrace': 'fflate looks for it first',
  '.exitFullscreen()': 'called only in full screen',
  '.install()': "a namesake: Workbox's own method",
  '.startViewTransition()': 'React calls it for a <ViewTransition>, and the app has none',
  '.take()': "a namesake: the review's own method",
  '.toHex()': "a namesake: jsPDF's own method of a colour",
  CloseWatcher: 'the trace panel looks for it first',
  'Intl.Segmenter': 'Recharts looks for it first',
  'the lookbehind in (?<=': 'docx builds it to patch a document, which the app does not do',
};
const POLYFILLED = Object.keys(polyfills).map((name) => `.${name.split('.')[1]}()`);

const built = (ending) => readdirSync('dist', { recursive: true }).filter((name) => name.endsWith(ending));
const read = (name) => readFileSync(`dist/${name}`, 'utf8');

test('the built scripts, libraries included, need nothing that the oldest browsers lack', () => {
  const found = built('.js').flatMap((name) =>
    lackedInScript(read(name))
      .filter((one) => !(one in UNREACHED) && !(name.startsWith('assets') && POLYFILLED.includes(one)))
      .map((one) => `${name}: ${one}`),
  );
  expect(found).toEqual([]);
});

test('the built styles need nothing that the oldest browsers lack', () => {
  expect(built('.css').length).toBeGreaterThan(0);
  expect(built('.css').flatMap((name) => lackedInStyles(read(name)))).toEqual([]);
});

test('the page and every worker import the polyfills before anything else', () => {
  const [page] = read('index.html').match(/assets\/index-[\w-]+\.js/);
  const workers = built('.js').flatMap((name) =>
    Array.from(read(name).matchAll(/new Worker\(.{0,40}?([\w-]+\.js)/g), ([, file]) => `assets/${file}`),
  );
  expect(workers.length).toBeGreaterThanOrEqual(4);
  for (const name of [page, ...workers]) {
    const first = parse(read(name), { ecmaVersion: 'latest', sourceType: 'module' }).body.find((one) => one.source);
    expect(first?.source.value, name).toMatch(/^\.\/polyfills-/);
  }
});

import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { oldestBrowsers } from '../tools/browsers/oldest.js';
import { lackedInScript } from '../tools/browsers/scan-script.js';
import { lackedInStyles } from '../tools/browsers/scan-styles.js';

describe('the oldest browsers', () => {
  it.each(['README.md', 'README.ru.md'])('are named in %s', (name) => {
    const text = readFileSync(name, 'utf8').toLowerCase().replace(/\s+/g, ' ');
    for (const pair of Object.entries(oldestBrowsers)) expect(text).toContain(pair.join(' '));
  });

  it('are what the linter holds the source to', async () => {
    const lacked = [
      'new OffscreenCanvas(1, 1);',
      "new window.CompressionStream('gzip');",
      'requestIdleCallback(() => 0);',
      'AbortSignal.timeout(1);',
      "URL.canParse('');",
      "new Intl.Segmenter('ru');",
      'document.body.showPopover();',
      "document.querySelector('p')?.checkVisibility();",
      'new Float64Array(1).toSorted();',
      '/(?<=a)b/.test("");',
      'new RegExp(String.raw`(?<!a)b`);',
    ];
    const had = [
      '[1].toSorted().toReversed().with(0, 1).findLast(Boolean);',
      'structuredClone({ showPopover: () => 0 }).showPopover();',
      'navigator.share?.({});',
      '/(?<name>a)\\(?<=/.test("");',
    ];
    const lines = [...lacked, ...had];
    // In CI the parser would otherwise take the file from the disk for this text.
    const overrideConfig = { languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } } };
    const [{ messages }] = await new ESLint({ overrideConfig }).lintText(lines.join('\n'), {
      filePath: 'src/app/theme.ts',
    });
    const refused = messages.filter(({ ruleId }) => ruleId === 'privod/oldest-browsers');
    expect(refused.map(({ line }) => lines[line - 1])).toEqual(lacked);
  });

  it.each([
    ['Object.groupBy(a, b)', 'Object.groupBy'],
    ['Promise.withResolvers()', 'Promise.withResolvers'],
    ['a.isWellFormed()', '.isWellFormed()'],
    ['new self.OffscreenCanvas(1, 1)', 'OffscreenCanvas'],
    ['RegExp("(?<!a)b")', 'the lookbehind in (?<!a)b'],
    ['class A { static {} }', 'a static block'],
  ])('would fail on the script %s', (code, name) => expect(lackedInScript(code)).toContain(name));

  it.each([
    'a:has(b) { color: red }',
    'a { color: color-mix(in srgb, red, blue) }',
    'a { color: light-dark(red, blue) }',
    'a { color: red; color: color-mix(in srgb, var(--a), blue) }',
    'a { b { color: red } }',
    'a { grid-template: subgrid / 1fr }',
    'a { width: 5cqw }',
    ':popover-open { color: red }',
    '@container (width < 1px) { a { color: red } }',
    '@media (width < 1px) { a { color: red } }',
    '@media print { @supports selector(:has(*)) { a:has(b) { color: red } } }',
  ])('would drop the style %s', (css) => expect(lackedInStyles(css)).toHaveLength(1));

  it.each([
    'a:is(b):focus-visible { height: 100dvh; inset: 0 }',
    'a { overflow: hidden; overflow: clip }',
    '@supports selector(:has(*)) { a:has(b) { color: red } }',
  ])('get by with the style %s', (css) => expect(lackedInStyles(css)).toEqual([]));
});

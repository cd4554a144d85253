import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build } from 'vite';
import { buildTarget, oldestBrowsers, polyfills } from './oldest.js';

async function bundlePolyfills() {
  const input = 'virtual:polyfills';
  const imports = Object.values(polyfills).map((name) => `import 'core-js/modules/${name}.js';`);
  const entry = {
    name: 'polyfills-entry',
    resolveId: (id) => (id === input ? id : undefined),
    load: (id) => (id === input ? imports.join('\n') : undefined),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [entry],
    build: { write: false, target: buildTarget, rolldownOptions: { input } },
  });
  const source = output[0].code;
  const hash = createHash('sha256').update(source).digest('base64url').slice(0, 8);
  return { fileName: `assets/polyfills-${hash}.js`, source };
}

let bundled;

/**
 * Makes the polyfills the first import of every entry chunk: the page's and each worker's. They are built apart, since
 * an import in the source would land in the entry's body, which runs after the chunks that the entry imports.
 */
export function polyfillsFirst() {
  const file = () => (bundled ??= bundlePolyfills());
  return {
    name: 'polyfills-first',
    apply: 'build',
    async renderChunk(code, { isEntry, fileName }) {
      if (!isEntry) return undefined;
      return `import './${posix.relative(posix.dirname(fileName), (await file()).fileName)}';\n${code}`;
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', ...(await file()) });
    },
    transformIndexHtml: async () => [
      { tag: 'link', attrs: { rel: 'modulepreload', href: `./${(await file()).fileName}` }, injectTo: 'head' },
    ],
  };
}

function noticeIn(language) {
  const { name, oldBrowser } = JSON.parse(readFileSync(`locales/${language}/app.json`, 'utf8'));
  const text = oldBrowser.replace(/{{(\w+)}}/g, (_, browser) => oldestBrowsers[browser]);
  return `<section lang="${language}"><h2>${name}</h2><p>${text}</p></section>`;
}

/** Writes the message for older browsers into the page, in both languages: they cannot run the app's translations. */
export function oldBrowserNotice() {
  return {
    name: 'old-browser-notice',
    transformIndexHtml: (html) => html.replace('<!-- old browser -->', noticeIn('ru') + noticeIn('en')),
  };
}

import { appendFileSync, readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, runnerImport, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { securityPolicy } from './src/cli/security-policy.ts';
import { buildTarget } from './tools/browsers/oldest.js';
import { oldBrowserNotice, polyfillsFirst } from './tools/browsers/plugins.js';

/** Serves `virtual:menu`: the calculators' titles, without the calculators. */
function menuModule(): Plugin {
  const resolved = '\0virtual:menu';
  return {
    name: 'menu',
    resolveId: (id) => (id === 'virtual:menu' ? resolved : undefined),
    async load(id) {
      if (id !== resolved) return undefined;
      const { module } = await runnerImport<{ menu: unknown }>('./tools/menu.ts');
      return `export const menu = ${JSON.stringify(module.menu)};`;
    },
  };
}

/** In the page itself, the policy holds on any static host. The development server needs inline scripts. */
function securityPolicyTag(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${securityPolicy}" />`;
  return {
    name: 'security-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${tag}`),
  };
}

/** Vite lists the licences of the page's packages, but not of those that only a worker loads. */
function workerLicenses(...packages: string[]): Plugin {
  const textOf = (name: string): string => `\n## ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`;
  return {
    name: 'worker-licenses',
    writeBundle: ({ dir }) => appendFileSync(`${dir}/licenses.md`, packages.map(textOf).join('')),
  };
}

export default defineConfig({
  base: './',
  build: {
    target: buildTarget,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    license: { fileName: 'licenses.md' },
    // jsPDF would bring these for turning HTML and SVG into pictures, which the app never asks of it.
    rolldownOptions: { external: ['canvg', 'dompurify', 'html2canvas'] },
  },
  worker: { format: 'es', plugins: () => [polyfillsFirst()] },
  plugins: [
    react(),
    menuModule(),
    workerLicenses('@e965/xlsx', 'papaparse'),
    securityPolicyTag(),
    polyfillsFirst(),
    oldBrowserNotice(),
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      includeManifestIcons: false,
      manifest: {
        name: 'Привод — расчёты по деталям машин',
        short_name: 'Привод',
        description: 'Курсовой проект по деталям машин и сварные конструкции: каждая формула с числами.',
        lang: 'ru',
        display: 'standalone',
        theme_color: '#fbfaf7',
        background_color: '#fbfaf7',
        icons: [
          { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
      strategies: 'injectManifest',
      srcDir: 'src/app',
      filename: 'sw.ts',
      injectManifest: { globPatterns: ['**/*.{html,js,css,woff2,svg,png}'], rollupFormat: 'iife', target: buildTarget },
    }),
  ],
});

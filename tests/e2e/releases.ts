import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateSW } from 'workbox-build';

/** A copy of the build in which every script has another name, as after a change to the source. */
export function nextRelease(folder) {
  cpSync('dist', folder, { recursive: true });
  const scripts = readdirSync('dist/assets').filter((name) => name.endsWith('.js'));
  const renamed = (text) => scripts.reduce((all, name) => all.replaceAll(name, `next-${name}`), text);
  for (const path of ['index.html', 'sw.js', ...scripts.map((name) => `assets/${name}`)]) {
    const text = renamed(readFileSync(join(folder, path), 'utf8'));
    rmSync(join(folder, path));
    writeFileSync(join(folder, renamed(path)), text.replace(/"revision":"(?=\w+","url":"index.html")/, '$&next'));
  }
  return folder;
}

/** A copy of the build under the service worker of release 0.1, made with that release's settings. */
export async function firstRelease(folder) {
  cpSync('dist', folder, { recursive: true });
  await generateSW({
    swDest: join(folder, 'sw.js'),
    globDirectory: folder,
    globPatterns: ['**/*.{html,js,css,woff2,svg,png}'],
    dontCacheBustURLsMatching: /^assets\//,
    navigateFallback: 'index.html',
    cleanupOutdatedCaches: true,
    clientsClaim: true,
    runtimeCaching: [
      { urlPattern: /\/assets\//, handler: 'CacheFirst', options: { cacheName: 'privod-previous-release' } },
    ],
    maximumFileSizeToCacheInBytes: 2 ** 24,
    sourcemap: false,
  });
  return folder;
}

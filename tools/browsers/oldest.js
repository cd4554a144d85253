/** The oldest browsers that the app runs in. `public/browser-check.js` turns older ones away. */
export const oldestBrowsers = { chrome: '109', firefox: '115', safari: '15.4' };

export const buildTarget = Object.entries(oldestBrowsers).map(([browser, version]) => browser + version);

/** What they lack and the app uses all the same, each with its module of core-js. */
export const polyfills = {
  'Array.toReversed': 'es.array.to-reversed',
  'Array.toSorted': 'es.array.to-sorted',
  'Array.toSpliced': 'es.array.to-spliced',
  'Array.with': 'es.array.with',
};

import { createRequire } from 'node:module';
import { oldestBrowsers } from './oldest.js';

/** MDN's tables of what each browser has. */
export const compat = createRequire(import.meta.url)('@mdn/browser-compat-data');

const isBy = (version, oldest) =>
  typeof version === 'string' && version.replace('≤', '').localeCompare(oldest, 'en', { numeric: true }) <= 0;

/** Which of the oldest browsers lack a feature of those tables. The build adds CSS prefixes by itself. */
export function lackedBy(feature, { takesPrefix = false } = {}) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = (browser, oldest) =>
    [support[browser] ?? []]
      .flat()
      .filter(({ flags, prefix, alternative_name }) => !flags && (takesPrefix || !(prefix || alternative_name)))
      .some(({ version_added, version_removed }) => isBy(version_added, oldest) && !isBy(version_removed, oldest));
  return Object.entries(oldestBrowsers)
    .filter(([browser, oldest]) => !has(browser, oldest))
    .map((pair) => pair.join(' '));
}

export const childrenOf = (feature) => Object.entries(feature).filter(([name]) => name !== '__compat');

const { builtins } = compat.javascript;
const owners = [compat.api, builtins, builtins.Intl].flatMap(childrenOf);
const scriptName = (name) => name.replace(/_static$/, '').replace(/^(.*)_event$/, 'on$1');

/** By a name as scripts write it, `structuredClone` or `Array.at`, the browsers that lack it. Most lists are empty. */
export const scriptFeatures = new Map([
  ...[compat.api, builtins].flatMap(childrenOf).map(([name, feature]) => [name, lackedBy(feature)]),
  ...owners.flatMap(([owner, members]) =>
    childrenOf(members)
      .filter(([name]) => name !== owner)
      .map(([name, feature]) => [`${owner}.${scriptName(name)}`, lackedBy(feature)]),
  ),
]);

/** Safari has these from 16.4 and Chrome the `v` flag from 112. The build cannot rewrite a pattern. */
export function lackedInPattern(pattern, flags = '') {
  if (/(^|[^\\])\(\?<[=!]/.test(pattern)) return `the lookbehind in ${pattern.slice(0, 40)}`;
  if (/(^|[^\\])\(\?(?:[ims]+|[ims]*-[ims]+):/.test(pattern)) return `the modifier in ${pattern.slice(0, 40)}`;
  return flags.includes('v') ? 'the v flag' : undefined;
}

import postcss from 'postcss';
import { childrenOf, compat, lackedBy } from './support.js';

const { properties, selectors, types, 'at-rules': atRules } = compat.css;

/** A page is whole without these, so they need no fallback. */
const POLISH = new Set([
  'break-after',
  'content-visibility',
  'contain-intrinsic-size',
  'field-sizing',
  'overscroll-behavior',
  'scrollbar-width',
  'text-wrap',
  '-webkit-text-size-adjust',
]);

/** MDN dates `start` and `end` by flex boxes, though grids had them long before. A font's name may be unknown. */
const isHarmless = ({ prop, value }) =>
  prop === 'font-family' || (/^(align|justify)-/.test(prop) && /^(start|end)$/.test(value));

/** Features that MDN files under a name which is not their spelling. */
const SPELLED = [
  [/\d(cq([whib]|min|max))\b/, types.length.container_query_length_units],
  [/\dlh\b/, types.length.lh],
  [/\drlh\b/, types.length.rlh],
  [/\b(first|last) baseline\b/, properties['align-items'].last_baseline],
  [/^content:.*["']\s*\/\s*["']/, properties.content.alt_text],
  [/\bsubgrid\b/, properties['grid-template-rows'].subgrid],
  [/\(from\s/, types.color.rgb.relative_syntax],
];

const functions = new Map([types.color, types.gradient, types.image, types].flatMap(childrenOf));
const namesIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

function featuresOf(node) {
  // Safari before 18.2 takes the paper and its margins from the print dialog, and nothing can stand in for that.
  if (node.name === 'page' || node.parent.name === 'page') return [];
  if (node.type === 'atrule') {
    return [atRules[node.name], node.name === 'media' && /[<>]/.test(node.params) && atRules.media.range_syntax];
  }
  if (node.type === 'rule') {
    const nesting = node.parent.type === 'rule' ? [selectors.nesting] : [];
    return [...nesting, ...namesIn(node.selector, /:([\w-]+)/g).map((name) => selectors[name])];
  }
  if (node.type !== 'decl' || POLISH.has(node.prop) || isHarmless(node)) return [];
  const property = properties[node.prop];
  return [
    property,
    ...namesIn(node.value, /([\w-]+)/g).map((word) => property?.[word]),
    ...namesIn(node.value, /([\w-]+)\(/g).map((name) => functions.get(name)),
    ...SPELLED.filter(([pattern]) => pattern.test(`${node.prop}:${node.value}`)).map(([, feature]) => feature),
  ];
}

const atRulesOver = ({ parent }) => (parent ? [parent, ...atRulesOver(parent)].filter(({ name }) => name) : []);

/** A browser drops a value with `var()` too late to take the declaration before it. */
function hasFallback(node) {
  if (node.type !== 'decl' || node.value.includes('var(')) return false;
  const earlier = node.parent.nodes.slice(0, node.parent.index(node));
  return earlier.some(({ prop }) => `${node.prop}-`.startsWith(`${prop}-`));
}

/** On a screen, `@supports` or a fallback excuses a feature. A print must come out the same everywhere. */
function isExcused(node) {
  const over = atRulesOver(node);
  if (over.some(({ name, params }) => name === 'media' && /\bprint\b/.test(params))) return false;
  return over.some(({ name, params }) => name === 'supports' && !params.startsWith('not')) || hasFallback(node);
}

/** What one of the oldest browsers would drop from a style sheet. */
export function lackedInStyles(css) {
  const found = [];
  postcss.parse(css).walk((node) => {
    const browsers = new Set(featuresOf(node).flatMap((feature) => lackedBy(feature, { takesPrefix: true })));
    if (!browsers.size || isExcused(node)) return;
    const text = node.type === 'decl' ? `${node.parent.selector} { ${node} }` : String(node).split('{')[0];
    found.push(`${text.trim()}: ${[...browsers].join(', ')}`);
  });
  return found;
}

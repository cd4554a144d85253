import { parse } from 'acorn';
import { compat, lackedInPattern, scriptFeatures } from './support.js';

const membersOf = (names) => new Set(names.filter((name) => name.includes('.')).map((name) => name.split('.')[1]));
const [lacked, had] = [true, false].map((isLacked) =>
  [...scriptFeatures.keys()].filter((name) => scriptFeatures.get(name).length > 0 === isLacked),
);
const commonMembers = membersOf(had);
const isOfThePage = (name) => /^(Document|(HTML)?Element|Navigator|Window)\./.test(name);
const isOfTheLanguage = (name) => name.split('.')[0] in compat.javascript.builtins;

/** Built code has no types. A method is known by a name that only lacked methods of long-standing classes bear. */
const lackedMethods = new Set(
  [
    ...membersOf(
      lacked.filter((name) => (isOfThePage(name) || isOfTheLanguage(name)) && had.includes(name.split('.')[0])),
    ),
  ].filter((member) => !commonMembers.has(member)),
);

function* nodesOf(root) {
  const waiting = [root];
  while (waiting.length) {
    const node = waiting.pop();
    if (node.type) yield node;
    for (const inner of Object.values(node)) if (inner && typeof inner === 'object') waiting.push(inner);
  }
}

const ifLacked = (name) => (scriptFeatures.get(name)?.length ? name : undefined);
const isGlobalObject = ({ name }) => ['window', 'self', 'globalThis'].includes(name);

function lackedAt(node) {
  switch (node.type) {
    case 'StaticBlock':
      return 'a static block';
    case 'Literal':
      return lackedInPattern(node.regex?.pattern ?? String(node.value), node.regex?.flags);
    case 'TemplateElement':
      return lackedInPattern(node.value.raw);
    case 'MemberExpression': {
      const { object, property } = node;
      if (isGlobalObject(object)) return ifLacked(property.name) ?? ifLacked(`Window.${property.name}`);
      return ifLacked(object.name) ?? ifLacked(`${object.name}.${property.name}`);
    }
    case 'NewExpression':
    case 'CallExpression': {
      const { name, property, computed } = node.callee;
      if (!property) return ifLacked(name) ?? ifLacked(`Window.${name}`);
      return !computed && !node.optional && lackedMethods.has(property.name) ? `.${property.name}()` : undefined;
    }
    default:
      return undefined;
  }
}

/** What a built script names that one of the oldest browsers lacks. It throws on syntax newer than theirs. */
export function lackedInScript(code) {
  const program = parse(code, { ecmaVersion: 2022, sourceType: 'module' });
  return [...new Set(Array.from(nodesOf(program), lackedAt))].filter(Boolean).sort();
}

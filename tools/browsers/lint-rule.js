import { polyfills } from './oldest.js';
import { lackedInPattern, scriptFeatures } from './support.js';

const lacked = new Map([...scriptFeatures].filter(([name, browsers]) => browsers.length && !(name in polyfills)));
/** Asking the type checker is slow, so it is asked only about these. */
const suspects = new Set([...lacked.keys()].map((name) => name.split('.').at(-1)));

const isBuiltIn = (symbol) =>
  symbol?.declarations?.some((one) => /\/node_modules\/(typescript|@types\/node)\//.test(one.getSourceFile().fileName));

/** A type and those that it extends, as MDN names them. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const name = (type.symbol?.name ?? '').replace(/^Readonly|Constructor$/, '').replace(/^\w+\d\w*Array$/, 'TypedArray');
  return [name, ...((type.target ?? type).getBaseTypes() ?? []).flatMap(namesOf)];
}

/** Rejects what one of the oldest browsers lacks. A use behind `?.` is taken as guarded. */
export const oldestBrowsersRule = {
  meta: { type: 'problem' },
  create(context) {
    const services = context.sourceCode.parserServices;
    const checker = () => services.program.getTypeChecker();
    const check = (node, names) => {
      const name = names.find((one) => scriptFeatures.has(one));
      if (lacked.has(name)) context.report({ node, message: `${name} is missing in ${lacked.get(name).join(', ')}.` });
    };
    const checkPattern = (node, pattern, flags) => {
      const what = lackedInPattern(pattern, flags);
      if (what) context.report({ node, message: `The oldest browsers cannot compile ${what}.` });
    };
    return {
      Literal: (node) => checkPattern(node, node.regex?.pattern ?? String(node.value), node.regex?.flags),
      TemplateElement: (node) => checkPattern(node, node.value.raw),
      'MemberExpression[computed=false]'(node) {
        const { object, property, parent } = node;
        const isGuarded = parent.optional && (parent.object ?? parent.callee) === node;
        if (isGuarded || !suspects.has(property.name) || !isBuiltIn(services.getSymbolAtLocation(property))) return;
        const owners = namesOf(checker().getApparentType(services.getTypeAtLocation(object).getNonNullableType()));
        const names = [object.name, ...owners].map((owner) => `${owner}.${property.name}`);
        check(property, owners.includes('Window') || object.name === 'globalThis' ? [...names, property.name] : names);
      },
      'Program:exit'(program) {
        const { through, variables } = context.sourceCode.getScope(program);
        for (const { identifier, isValueReference } of [...through, ...variables.flatMap((one) => one.references)]) {
          if (isValueReference) check(identifier, [identifier.name, `Window.${identifier.name}`]);
        }
      },
    };
  },
};

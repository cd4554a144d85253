import { optionalOption, type Field, type Form, type RawGiven } from '../input/field';
import { say } from '../sheet/message';
import { conventionFields, conventionNames, type ConventionName, type Conventions } from './conventions';
import { dunaevConventions } from './dunaev/conventions';

const textbooks = { dunaev: dunaevConventions };
type Textbook = keyof typeof textbooks;

/** What new projects and the examples start with. */
export const startingGiven = { textbook: 'dunaev' } as const satisfies RawGiven;

/** Of a project that names no textbook. */
export const plainConventions = Object.fromEntries(
  conventionNames.map((name) => [name, conventionFields[name].default]),
) as Conventions;

const textbookField = optionalOption(Object.keys(textbooks) as Textbook[], { unsetLabel: 'textbook:none' });

function settable(name: ConventionName): Field {
  const defaults = Object.fromEntries(Object.entries(textbooks).map(([book, rules]) => [book, rules[name]]));
  return { ...conventionFields[name], advanced: true, defaultBy: { field: 'textbook', defaults } };
}

/** The choice of the book, and folded under it those of its conventions that a calculator reads. */
export function textbookForm(names: readonly ConventionName[]): Form {
  return {
    prefix: '',
    namespace: 'textbook',
    foldTitle: say('textbook:conventions'),
    fields: { textbook: textbookField, ...Object.fromEntries(names.map((name) => [name, settable(name)])) },
  };
}

export function isTextbookForm({ fields }: Form): boolean {
  return fields.textbook === textbookField;
}

/** `values` is the reading of a `textbookForm`. */
export function conventionsOf({ textbook, ...set }: Readonly<Record<string, unknown>>): Conventions {
  return { ...(textbooks[textbook as Textbook] ?? plainConventions), ...set };
}

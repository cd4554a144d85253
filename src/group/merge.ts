import type { Desk, Work } from './format';

function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!one || !other || typeof one !== 'object' || typeof other !== 'object') return false;
  const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...keys].every((key) => isSame(Reflect.get(one, key), Reflect.get(other, key)));
}

function mergePart<Part>(base: Part, mine: Part, theirs: Part): { kept: Part; displaced?: Part } {
  if (isSame(theirs, base) || isSame(theirs, mine)) return { kept: mine };
  return isSame(mine, base) ? { kept: theirs } : { kept: mine, displaced: theirs };
}

/** What either side added, less what either side took away. */
function mergeLists(base: readonly Work[] = [], mine: readonly Work[] = [], theirs: readonly Work[] = []): Work[] {
  const isIn = (list: readonly Work[], work: Work): boolean => list.some((one) => isSame(one, work));
  return [
    ...mine.filter((work) => isIn(theirs, work) || !isIn(base, work)),
    ...theirs.filter((work) => !isIn(mine, work) && !isIn(base, work)),
  ];
}

/** Joins two tabs' edits of `base`. Where both changed one part, `mine` stands and theirs is set aside. */
export function mergeDesks(base: Desk, mine: Desk, theirs: Desk): Desk {
  const group = mergePart(base.group, mine.group, theirs.group);
  const recipe = mergePart(base.recipe, mine.recipe, theirs.recipe);
  const displaced = group.displaced || recipe.displaced ? [{ group: group.displaced, recipe: recipe.displaced }] : [];
  return {
    group: group.kept,
    recipe: recipe.kept,
    setAside: [...mergeLists(base.setAside, mine.setAside, theirs.setAside), ...displaced],
  };
}

/** Puts work that was set aside back on the desk, and sets aside what stood in its place. */
export function swapIn({ group, recipe, setAside = [] }: Desk, work: Work): Desk {
  const displaced = { group: work.group && group, recipe: work.recipe && recipe };
  const others = setAside.filter((one) => one !== work);
  return {
    group: work.group ?? group,
    recipe: work.recipe ?? recipe,
    setAside: displaced.group || displaced.recipe ? [...others, displaced] : others,
  };
}

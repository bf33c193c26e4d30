export type Tree = Readonly<Record<string, unknown>>;

/** Settings from one place: a module, a file or an environment variable. */
export interface Layer {
  readonly source: string;
  readonly values: Tree;
  readonly isDefault?: boolean;
}

export function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Maps merge; lists and single values replace. A map left empty in YAML reads as null, and changes nothing. */
export function merge(base: Tree, override: Tree): Tree {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(override)) {
    const earlier = merged.get(key);
    if (isTree(earlier) && value === null) continue;
    merged.set(key, isTree(earlier) && isTree(value) ? merge(earlier, value) : value);
  }
  return Object.fromEntries(merged);
}

export function valueAt(tree: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return tree;
  return isTree(tree) && Object.hasOwn(tree, key) ? valueAt(tree[key], rest) : undefined;
}

export function treeWith([key = '', ...rest]: readonly string[], value: unknown): Tree {
  return { [key]: rest.length > 0 ? treeWith(rest, value) : value };
}

export function leafPaths(tree: Tree): string[][] {
  return Object.entries(tree).flatMap(([key, value]) =>
    isTree(value) ? leafPaths(value).map((rest) => [key, ...rest]) : [[key]],
  );
}

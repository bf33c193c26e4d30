import { z } from 'zod';
import { ClearError } from '../errors';
import { type Layer, leafPaths, merge, type Tree, valueAt } from './layers';

/** One top-level key of the configuration, and the shape that it must have. */
export interface Section<T = unknown> {
  readonly key: string;
  readonly schema: z.ZodType<T>;
}

export function section<T>(key: string, schema: z.ZodType<T>): Section<T> {
  return { key, schema };
}

export class Configuration {
  private readonly values: Tree;

  constructor(
    sections: readonly Section[],
    private readonly layers: readonly Layer[],
  ) {
    const schema = z.strictObject(Object.fromEntries(sections.map(({ key, schema }) => [key, schema])));
    const checked = schema.safeParse(layers.map((layer) => layer.values).reduce(merge, {}));
    if (!checked.success) {
      throw new ClearError(checked.error.issues.flatMap((issue) => this.explain(issue)).join('\n'));
    }
    this.values = checked.data;
  }

  get<T>({ key }: Section<T>): T {
    return this.values[key] as T;
  }

  entries(): { key: string; value: unknown; source: string }[] {
    return leafPaths(this.values).map((keys) => ({
      key: keys.join('.'),
      value: valueAt(this.values, keys),
      source: this.sourceOf(keys),
    }));
  }

  /** Whether a module sets this key, and not only a file or variable. */
  hasDefault(keys: readonly string[]): boolean {
    return this.layers.some(({ values, isDefault }) => isDefault && valueAt(values, keys) !== undefined);
  }

  /** The strongest layer that sets this key or, failing that, the map or list around it. */
  sourceOf(keys: readonly string[]): string {
    const layer = this.layers.findLast(({ values }) => valueAt(values, keys) !== undefined);
    return layer?.source ?? (keys.length > 0 ? this.sourceOf(keys.slice(0, -1)) : 'the configuration');
  }

  private explain(issue: z.core.$ZodIssue): string[] {
    const keys = issue.path.map(String);
    const about = (at: string[], problem: string): string =>
      `${this.sourceOf(at)}: "${at.join('.')}" ${problem}.`;
    return issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => about([...keys, key], 'is not a known setting'))
      : [about(keys, `is wrong. ${issue.message}`)];
  }
}

export interface Contribution {
  readonly point: { readonly keptWhenOff: boolean };
  readonly items: readonly unknown[];
}

/** A list that one module reads and any module may add to, such as menu items or migrations. */
export class ExtensionPoint<Item> {
  /** Whether a module that is switched off still contributes, as it must for its tables. */
  readonly keptWhenOff: boolean;

  constructor({ keptWhenOff = false } = {}) {
    this.keptWhenOff = keptWhenOff;
  }

  add(...items: Item[]): Contribution {
    return { point: this, items };
  }
}

export class Contributions {
  constructor(private readonly all: readonly Contribution[]) {}

  /** In module order. */
  to<Item>(point: ExtensionPoint<Item>): Item[] {
    return this.all.flatMap((contribution) =>
      contribution.point === point ? (contribution.items as Item[]) : [],
    );
  }
}

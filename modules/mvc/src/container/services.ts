import { Container } from 'inversify';

/** A service is known by its class, which may be abstract. */
export type Token<T = unknown> = abstract new (...args: never[]) => T;

export type Locator = <T>(token: Token<T>) => T;

export type ServiceDefinition =
  | { readonly token: Token; readonly create: (get: Locator) => unknown }
  | { readonly token: Token; readonly wrap: (service: never, get: Locator) => unknown };

export function factory<T>(token: Token<T>, create: (get: Locator) => T): ServiceDefinition {
  return { token, create };
}

/** The usual factory, which passes these services to the constructor. The compiler checks the list. */
export function factoryWith<Args extends unknown[]>(
  Service: new (...args: Args) => unknown,
  ...dependencies: { [I in keyof Args]: Token<Args[I]> }
): ServiceDefinition {
  return factory(Service as Token, (get) => new Service(...(dependencies.map(get) as Args)));
}

export function alias<T>(token: Token<T>, target: Token<T>): ServiceDefinition {
  return factory(token, (get) => get(target));
}

/** Wraps or replaces a service, whichever module defines it. Delegators apply in module order. */
export function delegator<T>(token: Token<T>, wrap: (service: T, get: Locator) => T): ServiceDefinition {
  return { token, wrap };
}

/** Every service is built once. An `@injectable()` class without a factory is autowired by its constructor's types. */
export class ServiceManager {
  private readonly container = new Container({ autobind: true, defaultScope: 'Singleton' });
  private readonly factories = new Map<Token, (get: Locator) => unknown>([[ServiceManager, () => this]]);

  constructor(definitions: readonly ServiceDefinition[]) {
    for (const definition of definitions) {
      if ('create' in definition) this.factories.set(definition.token, definition.create);
      else
        this.container.onActivation(definition.token, (_, service) =>
          definition.wrap(service as never, this.get),
        );
    }
    for (const [token, create] of this.factories)
      this.container.bind(token).toDynamicValue(() => create(this.get));
  }

  readonly get: Locator = (token) => this.container.get(token);

  hasFactory(token: Token): boolean {
    return this.factories.has(token);
  }
}

/** The names of T's methods that can be called as F. */
export type MethodOf<T, F> = { [K in keyof T]: T[K] extends F ? K : never }[keyof T];

export function callMethod<T, Result>(service: T, method: keyof T, argument: unknown): Result {
  return (service[method] as (argument: unknown) => Result).call(service, argument);
}

import type { ServiceManager, Token } from '../container/services';

/**
 * Builds every controller, once, when its first request comes. One that has no factory of its own is given the
 * services that its constructor names, as Laminas's lazy controller factory does it.
 */
export class ControllerFactory {
  private readonly built = new Map<Token, unknown>();

  constructor(private readonly services: ServiceManager) {}

  /** TypeScript records a constructor's types only for a class with a decorator, and JavaScript has none. */
  canBuild(controller: Token): boolean {
    return this.services.hasFactory(controller) || Reflect.hasMetadata('design:paramtypes', controller);
  }

  get(controller: Token): unknown {
    if (!this.built.has(controller)) this.built.set(controller, this.services.get(controller));
    return this.built.get(controller);
  }
}

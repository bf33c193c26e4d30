import { callMethod, type Locator, type MethodOf, type Token } from '../container/services';

type Handler<Payload, Answer> = (payload: Payload) => Answer | void | Promise<Answer | void>;

export interface EventType<Payload, Answer = never> {
  readonly name: string;
  /** Carries the types; never set. */
  readonly handler?: Handler<Payload, Answer>;
}

export function defineEvent<Payload, Answer = never>(name: string): EventType<Payload, Answer> {
  return { name };
}

export class EventManager {
  private readonly listeners = new Map<object, { handler: unknown; priority: number }[]>();

  /** Higher priorities run first, and equal ones in the order that they were attached. */
  on<Payload, Answer>(
    event: EventType<Payload, Answer>,
    handler: Handler<Payload, Answer>,
    priority = 0,
  ): void {
    const attached = [...(this.listeners.get(event) ?? []), { handler, priority }];
    this.listeners.set(
      event,
      attached.sort((a, b) => b.priority - a.priority),
    );
  }

  /** Calls the listeners in turn, until one of them answers. */
  async trigger<Payload, Answer>(
    event: EventType<Payload, Answer>,
    payload: Payload,
  ): Promise<Answer | undefined> {
    for (const { handler } of this.listeners.get(event) ?? []) {
      const answer = await (handler as Handler<Payload, Answer>)(payload);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }
}

export interface LazyListener {
  attach(events: EventManager, get: Locator): void;
}

/** A listener that is fetched from the container the first time that its event fires. */
export function listener<Payload, Answer, Service>(
  event: EventType<Payload, Answer>,
  token: Token<Service>,
  method: MethodOf<Service, Handler<Payload, Answer>>,
  priority = 0,
): LazyListener {
  return {
    attach(events, get) {
      let service: Service | undefined;
      events.on(event, (payload) => callMethod((service ??= get(token)), method, payload), priority);
    },
  };
}

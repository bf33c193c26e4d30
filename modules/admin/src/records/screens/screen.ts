import { NotFound, redirect, type Result, type Router } from '#mvc';
import type { RecordKind } from '../record-kind';
import type { Tailoring } from './tailoring';

/** One kind of record, as the controllers that all kinds share see it. */
export class Screen<Details> {
  constructor(
    readonly kind: RecordKind<Details>,
    readonly tailoring: Tailoring<Details>,
    private readonly router: Router,
  ) {}

  url(page: 'list' | 'add' | 'show' | 'edit', id?: number): string {
    return this.router.url(`${this.kind.name}.${page}`, { id });
  }

  /** The answer for an id that is no record of this kind. */
  async notFound(page: 'show' | 'edit', id: number): Promise<Result> {
    const other = await this.tailoring.elsewhere?.(id);
    if (!other) throw new NotFound(`There is no such ${this.kind.noun}. It may have been deleted.`);
    return redirect(this.router.url(`${other.kind}.${page}`, { id: other.id }));
  }
}

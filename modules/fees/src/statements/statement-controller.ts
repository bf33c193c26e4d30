import {
  Accounts,
  actorOf,
  CourtClock,
  field,
  Form,
  formatDate,
  History,
  refusalOf,
  type Versioned,
} from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { page } from '../pages/page';
import { Adjustments } from './adjustments';
import { digestOf, Sheets } from './sheets';
import { STATEMENT, UNPAID } from './statement-steps';
import { StatementWriter, whyNotApprovable } from './statement-writer';
import { Statements } from './statements';

@injectable()
export class StatementController {
  constructor(
    private readonly statements: Statements,
    private readonly sheets: Sheets,
    private readonly adjustments: Adjustments,
    private readonly writer: StatementWriter,
    private readonly history: History,
    private readonly accounts: Accounts,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  show(request: Request): Promise<Result> {
    return this.page(request, {}, 200);
  }

  approve(request: Request): Promise<Result> {
    return this.step(request, 'The statement is approved. Later changes will become adjustments.', (seen) =>
      this.writer.approve(actorOf(request), seen, request.input('digest')),
    );
  }

  pay(request: Request): Promise<Result> {
    const [form, today] = [new Form(request.body), this.clock.today()];
    const payment = form.read(
      {
        paidOn: field.required(field.date(today, 'behind'), 'Enter the day on which it was paid'),
        paymentReference: field.text(60),
      },
      ({ paidOn }) => ({ paidOn: paidOn && paidOn > today && 'The day of payment can’t be after today' }),
    );
    if (!payment) return this.page(request, { form }, 422);
    return this.step(request, 'The statement is marked as paid.', (seen) =>
      this.writer.setPayment(actorOf(request), seen, payment),
    );
  }

  unpay(request: Request): Promise<Result> {
    return this.step(request, 'The statement is marked as not yet paid.', (seen) =>
      this.writer.setPayment(actorOf(request), seen, UNPAID),
    );
  }

  delete(request: Request): Promise<Result> {
    const take = (seen: Versioned): Promise<void> => this.writer.delete(actorOf(request), seen);
    const done = 'The draft is deleted. Its days can go on another statement.';
    return this.step(request, done, take, this.router.url('fees.statements'));
  }

  private async step(
    request: Request,
    done: string,
    take: (seen: Versioned) => Promise<void>,
    next = this.router.url('fees.statement', { id: request.id() }),
  ): Promise<Result> {
    const refusal = await refusalOf(take({ id: request.id(), version: new Form(request.body).version }));
    if (refusal) return this.page(request, { refusal }, 409);
    request.flash('success', done);
    return redirect(next);
  }

  private async page(request: Request, outcome: object, status: number): Promise<Result> {
    const statement = await this.statements.get(request.id());
    const sheet = await this.sheets.of(statement);
    const nameOf = await this.accounts.namesOf([statement.approvedBy]);
    const variables = {
      statement,
      sheet,
      digest: digestOf(sheet),
      obstacle: whyNotApprovable(sheet),
      pending: await this.adjustments.pending(statement.interpreterId),
      next: await this.statements.draftAfter(statement.id),
      approver: statement.approvedBy && nameOf(statement.approvedBy),
      history: await this.history.of(STATEMENT, statement.id),
      form: new Form({ paidOn: formatDate(this.clock.today(), 'typed') }),
    };
    return page('statement', { ...variables, ...outcome }, status);
  }
}

import { actorOf, Form, openForm, StaleVersion } from '#core';
import { injectable, type Request, type Result } from '#mvc';
import { readCorrection, readExpense, valuesOfExpense } from './day-fields';
import { DayPages } from './day-pages';
import { DayWriter, REPEATED } from './day-writer';

@injectable()
export class DayController {
  constructor(
    private readonly pages: DayPages,
    private readonly writer: DayWriter,
  ) {}

  async show(request: Request): Promise<Result> {
    const key = await this.pages.keyIn(request);
    return this.pages.show(key, { form: openForm(request, await this.pages.editable(key)) });
  }

  async correct(request: Request): Promise<Result> {
    const [key, form] = [await this.pages.keyIn(request), new Form(request.body)];
    const correction = readCorrection(form);
    if (!correction) return this.pages.show(key, { form }, 422);
    try {
      await this.writer.correct(actorOf(request), key, correction, form.version);
    } catch (error) {
      if (error instanceof StaleVersion) return this.pages.showConflict(key, form);
      return this.pages.show(key, { form }, form.absorb(error));
    }
    request.flash('success', 'The hours are saved.');
    return this.pages.backTo(key);
  }

  /** Where signing in again leads, after a session ended with an expense half entered. */
  async expenseForm(request: Request): Promise<Result> {
    return this.pages.show(await this.pages.keyIn(request), { expenseForm: openForm(request) });
  }

  async addExpense(request: Request): Promise<Result> {
    const [key, expenseForm] = [await this.pages.keyIn(request), new Form(request.body)];
    const expense = readExpense(expenseForm);
    if (!expense) return this.pages.show(key, { expenseForm }, 422);
    try {
      await this.writer.addExpense(actorOf(request), key, expense, expenseForm.acceptedWarnings);
    } catch (error) {
      return this.pages.show(key, { expenseForm }, expenseForm.absorb(error));
    }
    request.flash('success', 'The expense is added.');
    return this.pages.backTo(key);
  }

  async removeExpense(request: Request): Promise<Result> {
    const key = await this.pages.keyIn(request);
    const expense = await this.writer.removeExpense(actorOf(request), key, request.id('expense'));
    if (expense) {
      request.flash('success', 'The expense is removed.', {
        label: 'Undo',
        url: this.pages.urlOf(key, 'fees.add-expense'),
        post: { ...valuesOfExpense(expense), override: 'yes', warnings: REPEATED },
      });
    } else request.flash('info', 'That expense had already been removed.');
    return this.pages.backTo(key);
  }
}

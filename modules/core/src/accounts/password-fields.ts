import { type Field, field } from '../forms/fields';
import type { FieldErrors } from '../forms/form';
import { fullName, type PersonName } from '../people/names';
import { weaknessOf } from './password-strength';

const MIN_LENGTH = 8;
const MAX_LENGTH = 1000;

/** Whose password it is. Nothing that is known of them makes it any stronger. */
export interface PasswordOwner extends PersonName {
  readonly email: string;
  readonly username: string | null;
}

/** The one rule for a password, wherever it is set. */
export function newPassword(owner: PasswordOwner): Field<string> {
  return field.secret().superRefine((password, context) => {
    const problem =
      lengthProblem(password) ?? weaknessOf(password, [fullName(owner), owner.email, owner.username ?? '']);
    if (problem) context.addIssue(problem);
  });
}

export function passwordFields(owner: PasswordOwner): Record<'password' | 'passwordAgain', Field<string>> {
  return { password: newPassword(owner), passwordAgain: field.secret() };
}

export function passwordsAgree(typed: {
  password?: string;
  passwordAgain?: string;
}): FieldErrors<'passwordAgain'> {
  const differ = typed.password !== undefined && typed.password !== typed.passwordAgain;
  return { passwordAgain: differ && 'Type the same password in both boxes' };
}

function lengthProblem(password: string): string | undefined {
  if (password.length > MAX_LENGTH) return `Use a password of ${MAX_LENGTH} characters or fewer`;
  return [...password].length < MIN_LENGTH ? `Use a password of ${MIN_LENGTH} characters or more` : undefined;
}

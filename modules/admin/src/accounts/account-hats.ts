import type { Hat, Lists } from '#core';

export function interprets({ kind }: Hat): boolean {
  return kind === 'staff interpreter' || kind === 'contract interpreter';
}

export function mayHaveAccount(hat: Hat): boolean {
  return hat.mayRequest || isOffice(hat);
}

/** A staff interpreter who becomes a contractor keeps their account, since old records name it. */
export function hatsForAccount({ hats }: Lists, presentId: number | undefined): Hat[] {
  const present = hats.find(presentId);
  return hats
    .offered(presentId)
    .filter((hat) => mayHaveAccount(hat) || (present !== undefined && areAlike(hat, present)));
}

/** Submitters wear a hat that may request, and other roles one of the office's. What an account already has may stay. */
export function roleProblem(
  role: string | undefined,
  hat: Hat | undefined,
  present: { role: string; hat: Hat } | undefined,
): string | false {
  if (!role || !hat) return false;
  const isSubmitter = role === 'submitter';
  if (present && areAlike(hat, present.hat) && isSubmitter === (present.role === 'submitter')) return false;
  if (isSubmitter)
    return !hat.mayRequest && `The hat “${hat.name}” cannot request online. Choose an office role`;
  return !isOffice(hat) && `The hat “${hat.name}” is outside the office. Choose the role of submitter`;
}

function isOffice({ kind }: Hat): boolean {
  return kind === 'office staff' || kind === 'staff interpreter';
}

function areAlike(one: Hat, other: Hat): boolean {
  return one.id === other.id || (interprets(one) && interprets(other));
}

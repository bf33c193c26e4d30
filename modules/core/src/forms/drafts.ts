import { isSecretName, type Request, SessionKey, type Values } from '#mvc';
import { Form } from './form';

interface Draft {
  readonly userId: number;
  readonly path: string;
  readonly values: Values;
}

const draftKey = new SessionKey<Draft>('draft');

/** Keeps a form that was sent after its session had ended. */
export function keepDraft(request: Request, userId: number): void {
  const values = Object.entries(request.body).filter(([name]) => !isSecretName(name) && name !== 'override');
  request.session.set(draftKey, { userId, path: request.path, values: Object.fromEntries(values) });
}

/** Renews the session, and carries a draft over if it is this user's. */
export async function renewKeepingDraft(request: Request, userId: number): Promise<void> {
  const draft = request.session.get(draftKey);
  await request.session.renew();
  if (draft?.userId === userId) request.session.set(draftKey, draft);
}

/** The form to show on a GET: the user's draft of this page if there is one, or else these values. */
export function openForm(request: Request, values: Values = {}): Form {
  const draft = request.session.get(draftKey);
  if (draft?.path !== request.path || draft.userId !== request.identity?.id) return new Form(values);
  request.session.set(draftKey, undefined);
  return Object.assign(new Form(draft.values), { restored: true });
}

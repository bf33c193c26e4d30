/** A setting or form field with such a name stays out of printed configuration and saved drafts. */
export function isSecretName(name: string): boolean {
  return /password|secret|token|csrf/i.test(name);
}

export function masked(name: string, value: unknown): unknown {
  if (isSecretName(name)) return '****';
  if (typeof value !== 'string') return value;
  return value.replace(/(:\/\/[^:/]*:).*@/, '$1****@').replace(/([?&][^=&]*pass[^=&]*=)[^&]*/gi, '$1****');
}

import { accountSettings, domainOf, domainProblem, type Settings, type Warning } from '#core';

/** The office may enter an address that its owner couldn't register with, once it has been told so. */
export async function domainWarnings(email: string, settings: Settings): Promise<Warning[]> {
  const { domains } = (await settings.read(accountSettings)).values;
  const text = `${email} is outside the court’s domains: ${domains.join(', ')}.`;
  return domainProblem(email, domains) ? [{ key: `domain ${domainOf(email)}`, text }] : [];
}

import { ExtensionPoint } from '#mvc';

/** What an account lets court personnel do, such as "request interpreters". While no module offers anything, registration is closed. */
export const reasonsToRegister = new ExtensionPoint<string>();

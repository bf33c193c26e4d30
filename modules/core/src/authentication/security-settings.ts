import { z } from 'zod';
import { section } from '#mvc';

const positive = z.int().positive();

export const securitySettings = section(
  'security',
  z.strictObject({
    keyFile: z.string().min(1).optional(),
    maxLoginFailures: positive,
    bcryptCost: z.int().min(4).max(20),
    evenPaceMs: z.int().min(0).max(5000),
    sessionIdleMinutes: z.int().min(2),
    signInLimit: z.strictObject({ minutes: positive, perAddress: positive, perNameAndAddress: positive }),
    mailLimit: z.strictObject({ minutes: positive, perAddress: positive, perRecipient: positive }),
  }),
);

export type SecuritySettings = z.output<typeof securitySettings.schema>;

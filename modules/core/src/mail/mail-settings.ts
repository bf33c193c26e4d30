import { z } from 'zod';
import { section } from '#mvc';

export const mailSettings = section(
  'mail',
  z.strictObject({
    smtpUrl: z
      .url({ protocol: /^smtps?$/, error: 'Give a URL such as smtp://user:password@host:587' })
      .optional(),
    from: z.email().optional(),
    perMinute: z.int().positive(),
  }),
);

import { z } from 'zod';
import { section } from '../config/configuration';

export const httpSettings = section(
  'http',
  z.strictObject({
    host: z.string().min(1),
    port: z.union([z.number(), z.string().regex(/^\d+$/).transform(Number)]).pipe(z.int().min(0).max(65535)),
    baseUrl: z
      .url({ protocol: /^https?$/ })
      .regex(
        /^\w+:\/\/[^/?#]+\/?$/,
        'Give an address without a path, such as https://interpreters.court.example',
      )
      .transform((url) => url.replace(/\/$/, ''))
      .optional(),
    trustedProxies: z.array(z.string()),
    showErrors: z.boolean(),
  }),
);

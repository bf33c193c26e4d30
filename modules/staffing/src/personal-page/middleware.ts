import type { RequestHandler } from 'express';

/** These addresses hold a token. As middleware, this also covers their error pages. */
export function keepsAddressesPrivate(): RequestHandler {
  return (req, res, next) => {
    if (/^\/my\//i.test(req.path)) res.set({ 'Referrer-Policy': 'no-referrer', 'X-Robots-Tag': 'noindex' });
    next();
  };
}

import path from 'node:path';
import compression from 'compression';
import express, { type RequestHandler } from 'express';
import session from 'express-session';
import helmet, { strictTransportSecurity } from 'helmet';
import { cameOverTls, type Locator, packageRoot } from '#mvc';
import { SessionStore } from '../sessions/session-store';
import { Signer } from '../sessions/signer';
import { Office } from '../settings/office';

export function securityHeaders(): RequestHandler {
  const self = ["'self'"];
  const none = ["'none'"];
  return helmet({
    contentSecurityPolicy: {
      // Helmet's defaults would upgrade requests to HTTPS, which breaks a plain http:// address.
      useDefaults: false,
      directives: {
        defaultSrc: self,
        imgSrc: [...self, 'data:'],
        // Bars on the timeline are placed by style attributes.
        styleSrcAttr: ["'unsafe-inline'"],
        objectSrc: none,
        baseUri: none,
        frameAncestors: none,
        formAction: self,
      },
    },
    strictTransportSecurity: false,
    xFrameOptions: { action: 'deny' },
    referrerPolicy: { policy: 'same-origin' },
  });
}

export function staysOnTls(): RequestHandler {
  const setHeader = strictTransportSecurity({ includeSubDomains: false });
  return (req, res, next) => (cameOverTls(req) ? setHeader(req, res, next) : next());
}

export function compressedResponses(): RequestHandler {
  return compression();
}

/** Bundles have their content's hash in their names, so they can be cached for good. */
export function staticFiles(): RequestHandler {
  const folder = path.join(packageRoot, 'public');
  const bundles = express.static(folder, { index: false, immutable: true, maxAge: '1y' });
  const others = express.static(folder, { index: false, maxAge: '1d' });
  return (req, res, next) => {
    if (req.path.startsWith('/assets/')) bundles(req, res, next);
    else if (/^\/[\w-]+\.\w+$/.test(req.path)) others(req, res, next);
    else next();
  };
}

/** Comes before anything reads a cache, since another process may have written. */
export function catchingUp(get: Locator): RequestHandler {
  const office = get(Office);
  return (_req, _res, next) => void office.refresh().then(() => next(), next);
}

export function sessions(get: Locator): RequestHandler {
  return session({
    name: 'office.session',
    store: get(SessionStore),
    secret: get(Signer).sign('session cookie'),
    resave: false,
    saveUninitialized: false,
    proxy: true,
    cookie: { httpOnly: true, sameSite: 'lax', secure: 'auto' },
  });
}

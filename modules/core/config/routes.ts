import { routesTo } from '#mvc';
import { LoginController } from '../src/authentication/login-controller';
import { SiteController } from '../src/http/site-controller';
import { SetupController } from '../src/setup/setup-controller';

const permission = 'site:visit';

export const routes = [
  ...routesTo(SiteController, {
    home: { path: '/', get: 'home', permission },
    health: { path: '/health', get: 'health', permission, background: true },
    'not-found': { path: '/*path', get: 'notFound', permission, background: true },
  }),
  ...routesTo(LoginController, {
    login: { path: '/login', get: 'form', post: 'signIn', permission },
    logout: { path: '/logout', get: 'confirmSignOut', post: 'signOut', permission },
  }),
  ...routesTo(SetupController, {
    setup: { path: '/setup', get: 'form', post: 'complete', permission },
  }),
];

import { routesTo } from '#mvc';
import { SecondFactorController } from '../src/second-factor/second-factor-controller';
import { SecondStepController } from '../src/second-factor/second-step-controller';
import { LinkController } from '../src/self-service/link-controller';
import { ProfileController } from '../src/self-service/profile-controller';
import { RecoveryController } from '../src/self-service/recovery-controller';
import { RegistrationController } from '../src/self-service/registration-controller';

const anyone = { permission: 'site:visit' };
const owner = { permission: 'profile:edit' };

export const accountRoutes = [
  ...routesTo(RegistrationController, {
    'user.register': { path: '/user/register', get: 'form', post: 'register', ...anyone },
  }),
  ...routesTo(RecoveryController, {
    'user.request-password': { path: '/user/request-password', get: 'form', post: 'send', ...anyone },
    'user.resend': { path: '/user/resend', get: 'form', post: 'send', ...anyone },
    'user.check-mail': { path: '/user/check-mail', get: 'sent', ...anyone },
  }),
  ...routesTo(LinkController, {
    'user.verify-email': {
      path: '/user/verify-email/:token',
      get: 'activationForm',
      post: 'activate',
      ...anyone,
    },
    'user.awaiting-approval': { path: '/user/awaiting-approval', get: 'awaitingApproval', ...anyone },
    'user.reset-password': {
      path: '/user/reset-password/:token',
      get: 'resetForm',
      post: 'reset',
      ...anyone,
    },
    'user.former.verify-email': { path: '/user/verify-email/:id/:token', get: 'former', ...anyone },
    'user.former.reset-password': { path: '/user/reset-password/:id/:token', get: 'former', ...anyone },
    'user.confirm-email': {
      path: '/user/confirm-email/:token',
      get: 'addressForm',
      post: 'confirmAddress',
      ...anyone,
    },
  }),
  ...routesTo(SecondStepController, {
    'user.code': { path: '/login/code', get: 'form', post: 'finish', ...anyone },
  }),
  ...routesTo(ProfileController, {
    'user.profile': { path: '/user/profile', get: 'form', post: 'save', ...owner },
  }),
  ...routesTo(SecondFactorController, {
    'user.second-factor': { path: '/user/second-factor', get: 'show', post: 'turnOn', ...owner },
    'user.recovery-codes': { path: '/user/second-factor/codes', post: 'renewCodes', ...owner },
    'user.second-factor-off': { path: '/user/second-factor/off', post: 'turnOff', ...owner },
  }),
];

import path from 'node:path';
import { CandidateAdvice } from '#admin';
import { demoSeeders } from '#core';
import {
  Configuration,
  delegator,
  factory,
  Logger,
  type ModuleConfig,
  routesTo,
  slots,
  templateMap,
} from '#mvc';
import { obstacleSources } from '#scheduling';
import { OpenDaySeeder } from '../src/proposals/open-day-seeder';
import { ProposalController } from '../src/proposals/proposal-controller';
import { ProposeButton } from '../src/proposals/propose-button';
import { Solver, solverLimits } from '../src/proposals/solver/solver';
import { Suggestions } from '../src/suggestions/suggestions';
import { Travel } from '../src/suggestions/travel';

export const DEFAULT_LIMITS = { timeLimitSeconds: 10, usualSeconds: 1.25 };

export const planning: ModuleConfig = {
  sections: [solverLimits],
  settings: { proposals: DEFAULT_LIMITS },
  routes: routesTo(ProposalController, {
    'proposals.review': {
      path: '/admin/proposals/:date',
      get: 'review',
      post: 'accept',
      permission: 'events:staff',
    },
  }),
  services: [
    delegator(CandidateAdvice, (_, get) => get(Suggestions)),
    factory(Solver, (get) => new Solver(get(Configuration).get(solverLimits), get(Logger))),
  ],
  contributions: [
    obstacleSources.add(Travel),
    templateMap.add({ 'assignments/candidates': path.join(__dirname, '../view/suggestions/list.ejs') }),
    slots.add({ slot: 'schedule.open-places', filler: ProposeButton }),
    demoSeeders.add(OpenDaySeeder),
  ],
};

import path from 'node:path';
import { CandidateAdvice, obstacleSources } from '#admin';
import { CourtClock, demoSeeders } from '#core';
import {
  Configuration,
  delegator,
  factory,
  factoryWith,
  Logger,
  type ModuleConfig,
  Router,
  routesTo,
  slots,
  templateMap,
} from '#mvc';
import { Acceptance } from '../src/proposals/acceptance';
import { Choices } from '../src/proposals/choices';
import { OpenDaySeeder } from '../src/proposals/open-day-seeder';
import { ProposalController } from '../src/proposals/proposal-controller';
import { Proposals } from '../src/proposals/proposals';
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
    factoryWith(ProposalController, Proposals, Choices, Acceptance, CourtClock, Router),
  ],
  contributions: [
    obstacleSources.add(Travel),
    templateMap.add({ 'assignments/candidates': path.join(__dirname, '../view/suggestions/list.ejs') }),
    slots.add({ slot: 'schedule.open-places', filler: ProposeButton }),
    demoSeeders.add(OpenDaySeeder),
  ],
};

import path from 'node:path';
import { combine, templatePaths } from '#mvc';
import { publicRoster } from './public-roster';
import { publicStatistics } from './public-statistics';
import { reports } from './reports';

export const config = combine(
  { contributions: [templatePaths.add(path.join(__dirname, '../view'))] },
  reports,
  publicRoster,
  publicStatistics,
);

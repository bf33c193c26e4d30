import path from 'node:path';
import { combine, templatePaths } from '#mvc';
import { accounts } from './accounts';
import { cases } from './cases';
import { correspondence } from './correspondence';
import { imports } from './imports';
import { oversight } from './oversight';
import { publicSchedule } from './public-schedule';
import { records } from './records';
import { schedule } from './schedule';
import { settings } from './settings';

export const config = combine(
  { contributions: [templatePaths.add(path.join(__dirname, '../view'))] },
  publicSchedule,
  schedule,
  oversight,
  cases,
  records,
  imports,
  correspondence,
  accounts,
  settings,
);

import path from 'node:path';
import { combine, templatePaths } from '#mvc';
import { availability } from './availability';
import { calendars } from './calendars';
import { declines } from './declines';
import { offers } from './offers';
import { personalPage } from './personal-page';
import { planning } from './planning';
import { reminders } from './reminders';

export const config = combine(
  { contributions: [templatePaths.add(path.join(__dirname, '../view'))] },
  personalPage,
  availability,
  declines,
  offers,
  reminders,
  planning,
  calendars,
);

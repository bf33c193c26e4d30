import path from 'node:path';
import { combine, templatePaths } from '#mvc';
import { availability } from './availability';
import { calendars } from './calendars';
import { offers } from './offers';
import { personalPage } from './personal-page';
import { planning } from './planning';

export const config = combine(
  { contributions: [templatePaths.add(path.join(__dirname, '../view'))] },
  personalPage,
  availability,
  offers,
  planning,
  calendars,
);

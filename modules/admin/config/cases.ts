import { combine } from '#mvc';
import { annotations } from './annotations';
import { defendants } from './defendants';
import { search } from './search';

export const cases = combine(search, annotations, defendants);

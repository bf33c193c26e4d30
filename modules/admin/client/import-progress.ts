import { followProgress } from './lib/progress';

void followProgress();

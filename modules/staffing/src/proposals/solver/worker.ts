import { setFlagsFromString } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import loadHighs from 'highs';
import { optimize } from './optimize';
import type { Limits, SolverInput } from './solver-input';

const { input, limits } = workerData as { input: SolverInput; limits: Limits };

// V8 would compile HiGHS a second time, to optimize it. That takes longer than a solve, and leaves the server larger.
setFlagsFromString('--no-wasm-tier-up');
setFlagsFromString('--no-wasm-dynamic-tiering');

void loadHighs().then((highs) => {
  for (const solution of optimize(highs, input, limits)) parentPort?.postMessage(solution);
});

import { availableParallelism } from 'node:os';
import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/modules', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  moduleNameMapper: {
    '^#test$': '<rootDir>/test/support/index.ts',
    '^#([a-z]+)$': '<rootDir>/modules/$1/index.ts',
    '^interpreters-office/([a-z]+)$': '<rootDir>/api/$1.ts',
  },
  globalSetup: '<rootDir>/test/support/global-setup.js',
  setupFiles: ['<rootDir>/test/support/each-file.js'],
  reporters: ['default', '<rootDir>/test/support/skip-reporter.js'],
  testSequencer: '<rootDir>/test/support/sequencer.js',
  maxWorkers: Math.min(4, availableParallelism()),
  testTimeout: 90_000,
  workerIdleMemoryLimit: '600MB',
};

export default config;

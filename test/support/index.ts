export * from './browser';
export * from './command-line';
export * from './office';
export * from './sample-court';
export * from './storage';
export * from './visitor';
export * from './smtp-server';

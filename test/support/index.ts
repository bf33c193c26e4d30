export * from './browser';
export * from './command-line';
export * from './crawl';
export * from './office';
export * from './sample-court';
export * from './smtp-server';
export * from './storage';
export * from './visitor';

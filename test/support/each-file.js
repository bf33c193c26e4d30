require('reflect-metadata');

// The addon remembers the first test file's Error class, after which its errors fail `instanceof` in later files.
require('better-sqlite3/build/Release/better_sqlite3.node').isInitialized = false;

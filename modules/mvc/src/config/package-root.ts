import fs from 'node:fs';
import path from 'node:path';

function nearestPackage(directory: string): string {
  return fs.existsSync(path.join(directory, 'package.json'))
    ? directory
    : nearestPackage(path.dirname(directory));
}

/** The folder that holds package.json, whether this code runs from modules/ or from dist/. */
export const packageRoot = nearestPackage(__dirname);

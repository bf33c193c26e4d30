import fs from 'node:fs';
import path from 'node:path';
import { injectable, packageRoot } from '#mvc';

/** The bundles that the build made, by their names in the source. */
@injectable()
export class Assets {
  private manifest: Readonly<Record<string, string>> | undefined;

  /** Takes "admin/schedule.js", or a path that some module serves itself. */
  url(name: string): string {
    if (name.startsWith('/')) return name;
    const file = path.join(packageRoot, 'public/assets/manifest.json');
    const url = (this.manifest ??= JSON.parse(fs.readFileSync(file, 'utf8')) as Record<string, string>)[name];
    if (!url) throw new Error(`The build made no bundle named "${name}".`);
    return url;
  }
}

import fs from 'node:fs/promises';
import path from 'node:path';

/** A new name is on disk only once its folder has been flushed. */
export async function renameDurably(from: string, to: string): Promise<void> {
  await fs.rename(from, to);
  if (process.platform === 'win32') return;
  const folder = await fs.open(path.dirname(to));
  await folder.sync().finally(() => folder.close());
}

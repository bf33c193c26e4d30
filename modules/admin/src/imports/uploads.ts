import { randomUUID } from 'node:crypto';
import { LessThanOrEqual, MoreThan } from 'typeorm';
import { Clock, Database, type Job, OfficeKey, SYSTEM, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { UploadedFile, UploadPart } from './entities';

export interface Upload {
  readonly id: string;
  readonly kind: string;
  readonly name: string;
  readonly content: Buffer;
}

const LIFETIME_MS = 24 * 60 * 60_000;
const PART_BYTES = 192 * 1024;

/**
 * Files between their preview and their import. They are in the database, since another process may serve the next
 * step. No page but the preview shows them, so writing them leaves the caches alone.
 */
@injectable()
export class Uploads implements Job {
  constructor(
    private readonly database: Database,
    private readonly key: OfficeKey,
    private readonly clock: Clock,
  ) {}

  /** It takes the place of this user's last file of the kind. */
  async keep(userId: number, { kind, name, content }: Omit<Upload, 'id'>): Promise<string> {
    const id = randomUUID();
    const parts: UploadPart[] = [];
    for (let position = 0; position * PART_BYTES < content.length; position++) {
      const part = content.toString('base64', position * PART_BYTES, (position + 1) * PART_BYTES);
      parts.push({ uploadId: id, position, content: await this.key.seal(part, placeOf(id, position)) });
    }
    await this.database.write(SYSTEM, async ({ manager, now }) => {
      await manager.delete(UploadedFile, { userId, kind });
      await manager.insert(UploadedFile, { id, userId, kind, name, expiresAt: now.getTime() + LIFETIME_MS });
      for (const part of parts) await manager.insert(UploadPart, part);
    });
    return id;
  }

  async find(userId: number, id: string): Promise<Upload | undefined> {
    const { reader } = this.database;
    const file = await reader.findOneBy(UploadedFile, {
      id,
      userId,
      expiresAt: MoreThan(this.clock.now().getTime()),
    });
    const count = file ? await reader.countBy(UploadPart, { uploadId: id }) : 0;
    const parts: Buffer[] = [];
    for (let position = 0; position < count; position++) {
      const part = await reader.findOneBy(UploadPart, { uploadId: id, position });
      const opened = part && (await this.key.open(part.content, placeOf(id, position)));
      if (!opened) return undefined;
      parts.push(Buffer.from(opened, 'base64'));
    }
    return file && count > 0
      ? { id, kind: file.kind, name: file.name, content: Buffer.concat(parts) }
      : undefined;
  }

  /** Returns whether it was still there. */
  remove(userId: number, id: string): Promise<boolean> {
    return this.database.write(SYSTEM, async ({ manager }) =>
      Boolean((await manager.delete(UploadedFile, { id, userId })).affected),
    );
  }

  /** The nightly job, for files that were left at their preview. */
  async run({ manager, now }: UnitOfWork): Promise<void> {
    await manager.delete(UploadedFile, { expiresAt: LessThanOrEqual(now.getTime()) });
  }
}

function placeOf(id: string, position: number): string {
  return `upload ${id} ${position}`;
}

import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import busboy from 'busboy';
import { HttpError } from '../errors';

export interface UploadedFile {
  /** As the sender gave it, without folders. */
  readonly name: string;
  /** Undefined if the file is larger than the route allows. */
  readonly content: Buffer | undefined;
}

interface Multipart {
  readonly fields: Readonly<Record<string, string>>;
  readonly file: UploadedFile | undefined;
}

const LIMITS = { files: 1, fields: 50, fieldSize: 10_000 };

/** Reads a form with one file. It stops at a file that is too large, so the form's other fields must come first. */
export async function readMultipart(req: IncomingMessage, maxFileBytes: number): Promise<Multipart> {
  const fields = new Map<string, string>();
  try {
    const file = await new Promise<UploadedFile | undefined>((resolve, reject) => {
      // Busboy counts a file that reaches its limit as cut short.
      const limits = { ...LIMITS, fileSize: maxFileBytes + 1 };
      const parser = busboy({ headers: req.headers, defParamCharset: 'utf8', limits });
      const chunks: Buffer[] = [];
      let name: string | undefined;
      parser.on('field', (field, value, { valueTruncated }) =>
        valueTruncated ? reject(new Error('A field is too long.')) : fields.set(field, value),
      );
      parser.on('file', (_field, stream, { filename = '' }) => {
        name = filename;
        stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
        stream.on('limit', () => resolve({ name: filename, content: undefined }));
      });
      parser.on('error', reject);
      parser.on('close', () => resolve(name ? { name, content: Buffer.concat(chunks) } : undefined));
      finished(req, (error) => error && reject(error));
      req.pipe(parser);
    });
    return { fields: Object.fromEntries(fields), file };
  } catch {
    throw new HttpError(400);
  } finally {
    // A browser shows no answer until it has sent everything.
    req.unpipe().resume();
  }
}

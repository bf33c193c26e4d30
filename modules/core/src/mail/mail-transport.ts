import fs from 'node:fs/promises';
import path from 'node:path';
import { createTransport, type SendMailOptions } from 'nodemailer';
import { Configuration, injectable, messageOf } from '#mvc';
import { dataDirectorySetting } from '../database/database-settings';
import { mailSettings } from './mail-settings';

/** Why an address did not get a mail. */
export interface Rejection {
  readonly address: string;
  readonly reason: string;
  /** "later" is worth another try. "recipient" and "message" say which of the two the server will never take. */
  readonly kind: 'later' | 'recipient' | 'message';
}

interface SmtpError {
  readonly command?: string;
  readonly responseCode?: number;
  readonly recipient?: string;
  readonly rejectedErrors?: SmtpError[];
}

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

/** Hands one mail to the SMTP server or, without one, writes it to a file. */
@injectable()
export class MailTransport {
  /** Where mail goes while there is no server to send it. */
  readonly folder: string | undefined;
  private readonly url: string | undefined;

  constructor(configuration: Configuration) {
    this.url = configuration.get(mailSettings).smtpUrl;
    this.folder = this.url ? undefined : path.join(configuration.get(dataDirectorySetting), 'mail');
  }

  async send(fileName: string, mail: SendMailOptions, addresses: readonly string[]): Promise<Rejection[]> {
    try {
      if (this.folder) return await writeToFile(path.join(this.folder, fileName), mail);
      const { rejectedErrors = [] } = await createTransport({ ...TIMEOUTS, url: this.url }).sendMail(mail);
      return rejectedErrors.map((error: SmtpError) => rejection(error.recipient ?? '', error));
    } catch (thrown) {
      const error = thrown as SmtpError;
      return addresses.map((address) =>
        rejection(address, error.rejectedErrors?.find(({ recipient }) => recipient === address) ?? error),
      );
    }
  }
}

async function writeToFile(file: string, mail: SendMailOptions): Promise<[]> {
  const { message } = await createTransport({
    streamTransport: true,
    buffer: true,
    newline: 'windows',
  }).sendMail(mail);
  await fs.mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await fs.writeFile(file, message, { mode: 0o600 });
  return [];
}

/** A wrong password or sender is the installation's fault and can be mended, so such mail goes on waiting. */
function rejection(address: string, error: SmtpError): Rejection {
  const isFinal = (error.responseCode ?? 0) >= 500 && error.responseCode !== 530;
  const kind =
    isFinal && error.command === 'RCPT TO'
      ? 'recipient'
      : isFinal && error.command === 'DATA'
        ? 'message'
        : 'later';
  return { address, kind, reason: messageOf(error) };
}

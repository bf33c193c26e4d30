import fs from 'node:fs/promises';
import path from 'node:path';
import { createTransport, type SendMailOptions, type Transporter } from 'nodemailer';
import { Configuration, injectable } from '#mvc';
import { dataDirectorySetting } from '../database/database-settings';
import { mailSettings } from './mail-settings';
import { type Rejection, rejectionOf, type SmtpError } from './rejection';

const CONNECTION = {
  pool: true,
  maxConnections: 1,
  connectionTimeout: 10_000,
  greetingTimeout: 60_000,
  // RFC 5321, 4.5.3.2.6. A server that is slow to answer has the message already, and would get it twice.
  socketTimeout: 10 * 60_000,
} as const;

/** Hands one mail to the SMTP server or, without one, writes it to a file. */
@injectable()
export class MailTransport {
  /** Where mail goes while there is no server to send it. */
  readonly folder: string | undefined;
  private readonly url: string | undefined;
  private connection: Transporter<{ rejectedErrors?: SmtpError[] }> | undefined;
  private sending = 0;

  constructor(configuration: Configuration) {
    this.url = configuration.get(mailSettings).smtpUrl;
    this.folder = this.url ? undefined : path.join(configuration.get(dataDirectorySetting), 'mail');
  }

  /** Whether the password goes unencrypted if the server, or somebody on the way to it, doesn't offer STARTTLS. */
  get mayExposePassword(): boolean {
    if (!this.url) return false;
    const { protocol, password, searchParams } = new URL(this.url);
    const isOn = (option: string): boolean => searchParams.get(option) === 'true';
    const isEncrypted =
      protocol === 'smtps:' || isOn('secure') || (isOn('requireTLS') && !isOn('opportunisticTLS'));
    return Boolean(password || searchParams.get('auth.pass')) && !isEncrypted;
  }

  /** The connection stays open for the next mail, until `hangUp()`. */
  async send(fileName: string, mail: SendMailOptions, addresses: readonly string[]): Promise<Rejection[]> {
    this.sending++;
    try {
      if (this.folder) return await writeToFile(path.join(this.folder, fileName), mail);
      this.connection ??= createTransport({ ...CONNECTION, url: this.url });
      const { rejectedErrors = [] } = await this.connection.sendMail(mail);
      return rejectedErrors.map((error) => rejectionOf(error.recipient ?? '', error));
    } catch (thrown) {
      const error = thrown as SmtpError;
      return addresses.map((address) =>
        rejectionOf(address, error.rejectedErrors?.find(({ recipient }) => recipient === address) ?? error),
      );
    } finally {
      this.sending--;
    }
  }

  hangUp(): void {
    if (this.sending > 0) return;
    this.connection?.close();
    this.connection = undefined;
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

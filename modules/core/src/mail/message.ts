import type { Changes, Description } from '../history/changes';

export interface Recipient {
  readonly address: string;
  readonly name?: string;
}

export interface MailLink {
  readonly label: string;
  readonly url: string;
  /** A link that admits its holder. The office never sees it, and it is stored encrypted until the mail has gone. */
  readonly secret?: boolean;
}

/** What stands for each `{name}` in a wording. A value is text, never markup. */
export type PlaceholderValues = Readonly<Record<string, string>>;

/** A string is a paragraph. Only `markdown` is read as markup, so that what people typed stays text. */
export type MailBlock =
  | string
  | { readonly markdown: string; readonly values?: PlaceholderValues }
  | { readonly list: readonly string[] }
  | { readonly facts: Description }
  | { readonly changes: Changes }
  | { readonly link: MailLink };

export interface Attachment {
  readonly filename: string;
  readonly contentType: string;
  /** Text. */
  readonly content: string;
}

/** Secret links and attachments are for the recipient in To. The copies go without them. */
export interface Message {
  readonly to: Recipient;
  readonly cc?: readonly Recipient[];
  readonly bcc?: readonly Recipient[];
  readonly subject: string;
  readonly body: readonly MailBlock[];
  readonly attachments?: readonly Attachment[];
  /** What it belongs to, such as "event:12" or "batch:3". */
  readonly topic?: string;
  /** One of many alike, which lets other mail go first. */
  readonly isBulk?: boolean;
}

import { messageOf } from '#mvc';

/** Why an address did not get a mail. */
export interface Rejection {
  readonly address: string;
  readonly reason: string;
  /**
   * "later" is worth another try. "recipient" and "message" say which of the two the server will never take. "sender"
   * and "login" are faults of the installation, which its administrator can mend.
   */
  readonly kind: 'later' | 'recipient' | 'message' | 'sender' | 'login';
}

/** As Nodemailer gives it. */
export interface SmtpError {
  readonly code?: string;
  readonly command?: string;
  readonly response?: string;
  readonly responseCode?: number;
  readonly recipient?: string;
  readonly rejectedErrors?: SmtpError[];
}

/** The sender's address, and Microsoft's and Google's codes for a sender without the right, or over a quota. */
const SENDER_STATUS = /^5\.(1\.[78]|1\.90|2\.25[2-5]|4\.5|7\.(0|8|2[3-7]|5[47]|6[04]|139|50[1-9]|7\d\d))$/;
const SENDER_WORDS = /\brelay(ing)?\b|send ?as|\bsender\b|authenticat|submission quota/i;
const DEAD_ADDRESS_STATUS = /^5\.(1\.([0-36]|10)|2\.1|4\.1)$/;

export function rejectionOf(address: string, error: SmtpError): Rejection {
  return { address, kind: kindOf(error), reason: messageOf(error) };
}

/** The reply code says too little, so this goes by the enhanced status code (RFC 3463) and then by the words. */
function kindOf({ code, command, response = '', responseCode = 0 }: SmtpError): Rejection['kind'] {
  if (code === 'EAUTH' || responseCode === 530) return 'login';
  if (responseCode < 500) return code === 'EMESSAGE' && !responseCode ? 'message' : 'later';
  const status = /^\d{3}[ -]#?(\d\.\d+\.\d+)/.exec(response)?.[1] ?? '';
  const words = response.replace(/\S+@\S+/g, '');
  const isOurs = SENDER_STATUS.test(status) || SENDER_WORDS.test(words);

  if (command === 'RCPT TO') {
    // RFC 5321, 4.5.3.1.10: here 552 means too many recipients. It may also be a full mailbox, which passes too.
    if (responseCode === 552 || ['5.5.3', '5.2.2'].includes(status)) return 'later';
    if (DEAD_ADDRESS_STATUS.test(status) && !/\bsender\b/i.test(words)) return 'recipient';
    if (isOurs) return 'sender';
    return status.startsWith('5.7.') || ![550, 551, 553].includes(responseCode) ? 'message' : 'recipient';
  }
  if (/too many recipients/i.test(words) || status === '5.5.3') return 'later';
  if (status === '5.3.4') return 'message';
  // After the message, a full mailbox is the sender's own, which keeps a copy of what it sends.
  return command === 'DATA' && !isOurs && status !== '5.2.2' ? 'message' : 'sender';
}

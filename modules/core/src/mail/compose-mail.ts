import type { SendMailOptions } from 'nodemailer';
import type { OfficeSettings } from '../settings/office';
import type { Recipient } from './message';
import { isSecretLink, type OutgoingMail } from './outgoing-mail';
import { renderBody } from './render-body';

/** A mail that holds something for its recipient alone goes in two parts: theirs, and the copies without it. */
export function partsOf(mail: OutgoingMail): OutgoingMail[] {
  if (mail.secretLinks.length + mail.attachments.length === 0) return [mail];
  const own = mail.pending.filter((address) => address === mail.toAddress);
  const others = mail.pending.filter((address) => address !== mail.toAddress);
  return [
    { ...mail, pending: own },
    { ...mail, pending: others, secretLinks: [], attachments: [] },
  ].filter(({ pending }) => pending.length > 0);
}

/** `secretLinks` must have been decrypted. One that is no longer to be had is left out, and the mail says so. */
export function composeMail(mail: OutgoingMail, office: OfficeSettings, from: string): SendMailOptions {
  const links = [...mail.secretLinks];
  const isOwn = mail.pending.includes(mail.toAddress);
  const body = mail.body.map((block) => {
    if (!isSecretLink(block)) return block;
    const url = links.shift() ?? '';
    return url || !isOwn
      ? { link: { ...block.link, url } }
      : `${block.link.label}: please ask the office for a new link.`;
  });
  const sender = ['Interpreters Office', office.courtName].filter(Boolean).join(', ');
  const { text, html } = renderBody([
    ...body,
    [sender, office.officeLocality, office.officePhone, office.officeEmail, office.officeWebsite]
      .filter(Boolean)
      .join('\n'),
  ]);
  const named = ({ address, name = '' }: Recipient): Required<Recipient> => ({ address, name });
  return {
    messageId: `<${mail.messageId}@${from.split('@')[1]}>`,
    from: { name: sender, address: from },
    replyTo: office.officeEmail || undefined,
    to: { name: mail.toName, address: mail.toAddress },
    cc: mail.copies.cc.map(named),
    envelope: { from, to: [...mail.pending] },
    subject: mail.subject,
    attachments: [...mail.attachments],
    text,
    html: `<!doctype html><html lang="en"><body style="font-family:sans-serif">${html}</body></html>`,
  };
}

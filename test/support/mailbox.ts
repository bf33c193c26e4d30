import fs from 'node:fs';
import path from 'node:path';

/** Reads and removes the .eml files in a folder, oldest first. `links` are the paths of the URLs in the text. */
export async function takeMailFrom(folder) {
  const { simpleParser } = jest.requireActual('mailparser');
  const mails = [];
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder).sort() : []) {
    const { to, cc, subject, text, html, attachments } = await simpleParser(
      fs.readFileSync(path.join(folder, name)),
    );
    const links = [...text.matchAll(/https?:\/\/[^/\s]+(\/\S*)/g)].map(([, link]) => link);
    mails.push({
      to: to.value[0].address,
      cc: cc?.value.map(({ address }) => address) ?? [],
      subject,
      text,
      html,
      links,
      attachments: attachments.map(({ filename, content }) => ({ filename, content: String(content) })),
    });
    fs.rmSync(path.join(folder, name));
  }
  return mails;
}

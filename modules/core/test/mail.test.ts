import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { simpleParser } from 'mailparser';
import { Outbox, SYSTEM } from '#core';
import { SmtpServer, TestOffice, useOffice } from '#test';
import { MailSender } from '../src/mail/mail-sender';

const MESSAGE = {
  to: { address: 'ana@court.example', name: 'Ana Peña' },
  subject: 'Hearing',
  body: ['Hello'],
};
const SECRET = {
  link: { label: 'Choose a password', url: 'https://office.example/reset/s3cret', secret: true },
};

describe('with an SMTP server', () => {
  const smtp = new SmtpServer();
  const config = {};
  beforeAll(async () => (config.mail = { smtpUrl: await smtp.listen() }));
  afterEach(() => smtp.reset());
  afterAll(() => smtp.close());
  const office = useOffice({ config });

  const add = (message = {}) =>
    office.write((work) => office.get(Outbox).add(work, { ...MESSAGE, ...message }));
  const row = async () => (await office.select('SELECT * FROM outbox'))[0];
  async function sendAfter(minutes = 0) {
    office.passMinutes(minutes);
    await office.get(MailSender).sendDue();
    return row();
  }

  test('a mail has a text and an HTML part, in which typed text stays text', async () => {
    await add({
      to: { ...MESSAGE.to, name: 'Ana\r\nBcc: spy@else.example' },
      bcc: [{ address: 'quiet@court.example' }],
      subject: 'Peña\r\nX-Typed: yes',
      body: [
        '<b>one</b>',
        { facts: { Judge: '<i>two</i>', Place: '' } },
        { markdown: '**three** <u> [x](javascript:alert(1))' },
      ],
    });
    expect((await sendAfter()).status).toBe('sent');
    const [{ recipients, mail }] = smtp.received;
    expect(recipients).toEqual(['ana@court.example', 'quiet@court.example']);
    expect([mail.subject, mail.headers.has('x-typed'), mail.headers.has('bcc')]).toEqual([
      'Peña X-Typed: yes',
      false,
      false,
    ]);
    expect(mail.text).toContain('<b>one</b>\n\nJudge: <i>two</i>\n\n');
    expect(mail.html).toContain('<strong>three</strong>');
    expect(mail.html).not.toMatch(/<[biua][ >]/);
  });

  test('a change that is undone sends nothing', async () => {
    await expect(
      office.write(async () => Promise.reject(new Error(`undone ${await add()}`))),
    ).rejects.toThrow('undone');
    expect([await sendAfter(), smtp.received]).toEqual([undefined, []]);
  });

  test('a temporary refusal is tried again, later each time, and only for those who lack the mail', async () => {
    smtp.refusals.set('ana@court.example', 451);
    await add({ cc: [{ address: 'copy@court.example' }] });
    const attempts = [];
    for (const minutes of [0, 0, 1, 1, 1]) attempts.push((await sendAfter(minutes)).attempts);
    expect(attempts).toEqual([1, 1, 2, 2, 3]);

    smtp.refusals.clear();
    expect((await sendAfter(5)).status).toBe('sent');
    expect(smtp.received.map(({ recipients }) => recipients)).toEqual([
      ['copy@court.example'],
      ['ana@court.example'],
    ]);
  });

  test('a permanent refusal ends it, until the office retries', async () => {
    smtp.refusals.set('ana@court.example', 550);
    const id = await add();
    expect(await sendAfter()).toMatchObject({
      status: 'refused',
      last_error: expect.stringContaining('550'),
    });
    smtp.refusals.clear();
    expect((await sendAfter(600)).status).toBe('refused');
    await office.get(Outbox).retry(SYSTEM, id);
    expect((await sendAfter()).status).toBe('sent');
  });

  test('a server that is down delays mail and loses none', async () => {
    await smtp.close();
    await add();
    expect(await sendAfter()).toMatchObject({
      status: 'waiting',
      last_error: expect.stringContaining('ECONNREFUSED'),
    });
    await smtp.listen();
    expect((await sendAfter(1)).status).toBe('sent');
  });

  test('a server that hangs holds up no page and no write', async () => {
    const held = once(smtp, 'holding');
    smtp.holds = true;
    await add();
    const sending = office.get(MailSender).sendDue();
    const [release] = await held;
    expect((await (await office.signIn('staff')).get('/admin/schedule')).status).toBe(200);
    release();
    await sending;
    expect(smtp.received).toHaveLength(1);
  });

  test('a secret link reaches its recipient, and is then wiped', async () => {
    await add({ body: [SECRET] });
    expect((await row()).body).not.toContain('s3cret');
    expect(JSON.stringify(await sendAfter())).not.toContain('s3cret');
    expect(smtp.received[0].mail.text).toContain(SECRET.link.url);
  });

  test('a copy goes without the secret link and the attachment, also when it is tried again', async () => {
    const attachments = [{ filename: 'a.txt', contentType: 'text/plain', content: 'Peña' }];
    const [cc, bcc] = [[{ address: 'late@court.example' }], [{ address: 'quiet@court.example' }]];
    await add({ body: [SECRET], attachments, cc, bcc });
    smtp.refusals.set('late@court.example', 451);
    await sendAfter();
    smtp.refusals.clear();
    expect((await sendAfter(1)).status).toBe('sent');
    expect(
      smtp.received.map(({ recipients, mail }) => [
        ...recipients,
        (mail.text + mail.html).includes('s3cret'),
        ...mail.attachments.map(({ content }) => String(content)),
      ]),
    ).toEqual([
      ['ana@court.example', true, 'Peña'],
      ['quiet@court.example', false],
      ['late@court.example', false],
    ]);
  });

  test('senders side by side send each mail once', async () => {
    for (let n = 0; n < 6; n++) await add({ subject: `Mail ${n}` });
    await Promise.all([sendAfter(), sendAfter(), sendAfter()]);
    expect(smtp.received.map(({ mail }) => mail.subject).sort()).toEqual(
      [0, 1, 2, 3, 4, 5].map((n) => `Mail ${n}`),
    );
  });
});

test('without a server, a running office writes its mail to files by itself', async () => {
  const office = await new TestOffice().start({ config: { background: { enabled: true } } });
  try {
    await office.write((work) => office.get(Outbox).add(work, MESSAGE));
    while ((await office.count("outbox WHERE status = 'sent'")) === 0)
      await new Promise((resolve) => setTimeout(resolve, 50));
    const folder = path.join(office.storage.environment.DATA_DIR, 'mail');
    const mail = await simpleParser(fs.readFileSync(path.join(folder, fs.readdirSync(folder)[0])));
    expect([mail.to.value, mail.subject]).toEqual([[MESSAGE.to], 'Hearing']);
  } finally {
    await office.stop();
  }
});

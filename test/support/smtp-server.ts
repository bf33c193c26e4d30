import { EventEmitter, once } from 'node:events';

function refusal(reply) {
  const [, code, words] = /^(\d+) ?(.*)/.exec(reply);
  return Object.assign(new Error(words || 'Not here'), { responseCode: Number(code) });
}

/** A real SMTP server on loopback, which keeps what it is sent. */
export class SmtpServer extends EventEmitter {
  received = [];
  connections = 0;
  logins = 0;
  /** Set before `listen()`, it makes the server ask for a login. */
  password = undefined;
  /** Reply codes or whole replies, by address. One under "DATA" answers each message. */
  refusals = new Map();
  /** Whether it waits before taking a mail. It then emits "holding", with a function that lets it go on. */
  holds = false;
  port = 0;
  server;

  /** Returns its URL, which stays the same if it is started again. */
  async listen() {
    const [{ simpleParser }, { SMTPServer }] = ['mailparser', 'smtp-server'].map((name) =>
      jest.requireActual(name),
    );
    this.server = new SMTPServer({
      disabledCommands: this.password ? ['STARTTLS'] : ['STARTTLS', 'AUTH'],
      disableReverseLookup: true,
      closeTimeout: 100,
      socketTimeout: 120_000,
      allowInsecureAuth: true,
      onConnect: (_, answer) => answer(void this.connections++),
      onAuth: ({ username, password }, _, answer) => {
        this.logins++;
        answer(password === this.password ? null : refusal('535 5.7.139 Authentication unsuccessful'), {
          user: username,
        });
      },
      onRcptTo: ({ address }, _, answer) =>
        answer(this.refusals.has(address) ? refusal(this.refusals.get(address)) : null),
      onData: async (stream, { envelope }, answer) => {
        const mail = await simpleParser(stream).catch(() => undefined);
        if (!mail) return answer(new Error('The sender went away'));
        if (this.refusals.has('DATA')) return answer(refusal(this.refusals.get('DATA')));
        if (this.holds) await new Promise((release) => this.emit('holding', release));
        this.received.push({ recipients: envelope.rcptTo.map(({ address }) => address), mail });
        answer();
      },
    });
    // A sender that is killed resets its connection.
    this.server.on('error', () => undefined);
    const socket = this.server.listen(this.port, '127.0.0.1');
    await once(socket, 'listening');
    this.port = socket.address().port;
    return `smtp://127.0.0.1:${this.port}`;
  }

  reset() {
    Object.assign(this, { received: [], connections: 0, logins: 0, refusals: new Map(), holds: false });
  }

  close() {
    return new Promise((resolve) => this.server.close(resolve));
  }
}

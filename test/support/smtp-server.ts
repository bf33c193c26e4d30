import { EventEmitter, once } from 'node:events';

/** A real SMTP server on loopback, which keeps what it is sent. */
export class SmtpServer extends EventEmitter {
  received = [];
  /** Reply codes, by address. */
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
      disabledCommands: ['STARTTLS', 'AUTH'],
      disableReverseLookup: true,
      onRcptTo: ({ address }, _, answer) =>
        answer(
          this.refusals.has(address)
            ? Object.assign(new Error('Not here'), { responseCode: this.refusals.get(address) })
            : null,
        ),
      onData: async (stream, { envelope }, answer) => {
        const mail = await simpleParser(stream).catch(() => undefined);
        if (!mail) return answer(new Error('The sender went away'));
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
    Object.assign(this, { received: [], refusals: new Map(), holds: false });
  }

  close() {
    return new Promise((resolve) => this.server.close(resolve));
  }
}

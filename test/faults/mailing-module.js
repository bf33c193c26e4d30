const { eventChanged } = require('interpreters-office/admin');
const { Outbox } = require('interpreters-office/core');
const { factoryWith, listener } = require('interpreters-office/mvc');

class Announcer {
  constructor(outbox) {
    this.outbox = outbox;
  }

  async announce({ work, after }) {
    await this.outbox.add(work, {
      to: { address: 'desk@court.example' },
      subject: after.row.comments,
      body: ['Changed'],
    });
  }
}

/** Mails every change to an event, under the event's comments as the subject. */
module.exports = class MailingModule {
  name = 'mailing';
  getConfig = () => ({
    services: [factoryWith(Announcer, Outbox)],
    listeners: [listener(eventChanged, Announcer, 'announce')],
  });
};

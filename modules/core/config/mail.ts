import {
  Contributions,
  factory,
  listener,
  listeningEvent,
  Logger,
  type ModuleConfig,
  Router,
  WebServer,
} from '#mvc';
import { Clock } from '../src/calendar/clock';
import { CourtClock } from '../src/calendar/court-clock';
import { Database } from '../src/database/database';
import { entities, migrations } from '../src/database/database-settings';
import { Links } from '../src/http/links';
import { Background, backgroundSettings } from '../src/jobs/background';
import { jobs } from '../src/jobs/job';
import { Scheduler } from '../src/jobs/scheduler';
import { mailSettings } from '../src/mail/mail-settings';
import { OutgoingMail } from '../src/mail/outgoing-mail';
import { MailTables1797811200004 } from '../src/migrations/1797811200004-mail-tables';
import { HeldMail1798156800001 } from '../src/migrations/1798156800001-held-mail';
import { Office } from '../src/settings/office';

export const mail: ModuleConfig = {
  sections: [mailSettings, backgroundSettings],
  settings: { mail: { perMinute: 30 }, background: { enabled: true } },
  environment: { SMTP_URL: 'mail.smtpUrl' },
  services: [
    // The server is fetched late, since it is itself built from services that send mail.
    factory(Links, (get) => new Links(get(Router), () => get(WebServer))),
    factory(Scheduler, (get) => {
      const scheduled = get(Contributions)
        .to(jobs)
        .map((definition) => ({ ...definition, job: get(definition.job) }));
      return new Scheduler(scheduled, get(Database), get(Office), get(CourtClock), get(Clock), get(Logger));
    }),
  ],
  listeners: [listener(listeningEvent, Background, 'start')],
  contributions: [entities.add(OutgoingMail), migrations.add(MailTables1797811200004, HeldMail1798156800001)],
};

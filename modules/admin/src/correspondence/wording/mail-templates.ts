import { Settings, type SettingsGroup } from '#core';
import { injectable } from '#mvc';
import type { Vocabulary, Wording } from './placeholders';
import { BATCH_VOCABULARY, EVENT_VOCABULARY, ROSTER_VOCABULARY } from './vocabularies';

interface Template extends Wording {
  readonly label: string;
  readonly vocabulary: Vocabulary;
}

function aboutEvent(label: string, subject: string, ...paragraphs: string[]): Template {
  const body = ['Dear {name},', ...paragraphs, 'Thank you,\n{sender}'].join('\n\n');
  return { label, subject, body, vocabulary: EVENT_VOCABULARY };
}

/** The standard wording, which holds until the office writes its own. */
export const TEMPLATES = {
  inquiry: aboutEvent(
    'Availability inquiry',
    'Interpreter needed: {summary}',
    'Could you take the assignment below? Please let us know either way. It is not yours until we confirm it.',
    '{details}',
    '{comments}',
  ),
  confirmation: aboutEvent(
    'Confirmation',
    'Assignment confirmed: {summary}',
    'You are booked for the assignment below. Please reply, so that we know you have it.',
    '{details}',
    '{comments}',
  ),
  update: aboutEvent(
    'Update',
    'Assignment update: {summary}',
    'Your assignment has changed. Please reply to say whether you can still take it.',
    '{changes}',
    'It now stands as follows.',
    '{details}',
    '{comments}',
  ),
  cancellation: aboutEvent(
    'Cancellation',
    'Assignment cancelled: {summary}',
    'You are **no longer needed** for the assignment below. Please reply, so that we know you have seen this.',
    '{details}',
  ),
  message: aboutEvent('Free text', 'About {summary}', '{details}', '{comments}'),
  availability: {
    label: 'Weekly availability',
    subject: 'Your availability, {nextWeek}',
    body: [
      'We are planning the week of {nextWeek}. Please reply with the days, or half days, on which you could work.',
      'This is not yet a booking. We will write to confirm each assignment.',
      'Thank you,\n{sender}',
    ].join('\n\n'),
    vocabulary: BATCH_VOCABULARY,
  },
  roster: {
    label: 'Roster',
    subject: 'List of {title}',
    body: 'Dear {name},\n\nThese {title} have agreed to be listed.\n\n{roster}\n\nKind regards,\n{sender}',
    vocabulary: ROSTER_VOCABULARY,
  },
} satisfies Record<string, Template>;

export type TemplateName = keyof typeof TEMPLATES;

/** Each template's subject and message, as the fields of one form. */
export const TEMPLATE_PARTS = Object.entries(TEMPLATES).flatMap(
  ([template, { label, vocabulary, subject, body }]) => [
    {
      name: `${template}Subject`,
      label: `${label}: subject`,
      standard: subject,
      vocabulary,
      isSubject: true,
    },
    { name: `${template}Body`, label: `${label}: message`, standard: body, vocabulary, isSubject: false },
  ],
);

export const templateSettings: SettingsGroup<Record<string, string>> = {
  name: 'mail templates',
  defaults: Object.fromEntries(TEMPLATE_PARTS.map(({ name, standard }) => [name, standard])),
  describe: (values) =>
    Object.fromEntries(TEMPLATE_PARTS.map(({ name, label }) => [label, values[name] ?? ''])),
};

@injectable()
export class MailTemplates {
  constructor(private readonly settings: Settings) {}

  async wordingOf(template: TemplateName): Promise<Wording> {
    const { values } = await this.settings.read(templateSettings);
    return { subject: values[`${template}Subject`] ?? '', body: values[`${template}Body`] ?? '' };
  }
}

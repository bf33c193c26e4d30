import { parse } from 'node-html-parser';

const words = (element) => element?.text.replace(/\s+/g, ' ').trim();

/** An answer, with ways to read it and to use its forms as a browser would. */
export class Page {
  visitor;
  path;
  response;
  status;
  headers;
  location;
  html;
  root;

  constructor(visitor, path, response) {
    Object.assign(this, { visitor, path, response, status: response.status, headers: response.headers });
    this.location = response.headers.location;
    this.html = response.text ?? '';
    this.root = parse(this.html);
  }

  $(selector) {
    return this.root.querySelector(selector);
  }

  text(selector = 'main') {
    return words(this.$(selector));
  }

  texts(selector) {
    return this.root.querySelectorAll(selector).map(words);
  }

  /** By field name. */
  get errors() {
    return Object.fromEntries(
      this.root
        .querySelectorAll('.notice-error [data-field]')
        .map((link) => [link.getAttribute('data-field'), words(link)]),
    );
  }

  get warnings() {
    return this.texts('[aria-labelledby=warnings-heading] li');
  }

  get messages() {
    return this.texts('#messages .message > span');
  }

  /** A list of labelled values, such as an event's details. */
  get facts() {
    return Object.fromEntries(
      this.root
        .querySelectorAll('main .facts dt')
        .map((label) => [words(label), words(label.nextElementSibling)]),
    );
  }

  /** What the page's own form would send. */
  get values() {
    return valuesOf(this.mainForm());
  }

  async follow() {
    const page = await this.visitor.get(this.location);
    return page.location ? page.follow() : page;
  }

  /** A select's option may be given by its label, or the start of it. */
  submit(fields = {}) {
    return this.send(this.mainForm(), fields);
  }

  press(label, fields = {}) {
    const button = this.root
      .querySelectorAll('button')
      .find((each) => (each.getAttribute('aria-label') ?? words(each)).startsWith(label));
    if (!button) throw new Error(`${this.path} (${this.status}) has no button "${label}".`);
    const name = button.getAttribute('name');
    return this.send(
      button.closest('form'),
      { ...(name && { [name]: button.getAttribute('value') }), ...fields },
      button.getAttribute('formaction'),
    );
  }

  mainForm() {
    const form = this.root
      .querySelectorAll('main form[method=post]')
      .find((each) => !each.closest('#messages'));
    if (!form) throw new Error(`${this.path} (${this.status}) has no form.`);
    return form;
  }

  send(form, fields, action = undefined) {
    const filled = Object.entries(fields).map(([name, value]) => {
      const options = form.querySelectorAll(`select[name="${name}"] option`);
      const optionFor = (label) =>
        options.find((option) => words(option) === label) ??
        options.find((option) => label && words(option).startsWith(label));
      return [
        name,
        [value]
          .flat()
          .map((each) => (typeof each === 'string' && optionFor(each)?.getAttribute('value')) || each),
      ];
    });
    return this.visitor.send(action ?? form.getAttribute('action') ?? this.path, {
      ...valuesOf(form),
      ...Object.fromEntries(filled),
    });
  }
}

function valuesOf(form) {
  const values = {};
  for (const control of form.querySelectorAll('input[name], select[name], textarea[name]')) {
    const name = control.getAttribute('name');
    for (const value of sentBy(control)) values[name] = name in values ? [values[name], value].flat() : value;
  }
  return values;
}

function sentBy(control) {
  if (control.hasAttribute('disabled')) return [];
  if (control.tagName === 'TEXTAREA') return [control.text];
  if (control.tagName === 'SELECT') {
    const chosen = control.querySelectorAll('option[selected]');
    const sent =
      chosen.length > 0 || control.hasAttribute('multiple') ? chosen : [control.querySelector('option')];
    return sent.map((option) => option.getAttribute('value'));
  }
  if (!['checkbox', 'radio'].includes(control.getAttribute('type')))
    return [control.getAttribute('value') ?? ''];
  return control.hasAttribute('checked') ? [control.getAttribute('value') ?? 'on'] : [];
}

// What the compiler can't see, because one side of it is SQL, a template or a name in a string.
import ts from 'typescript';
import { Contributions, Router, slots } from '#mvc';
import { useOffice } from '#test';
import { loadProgram, placeOf, sources } from './program';

const office = useOffice();
let checker, callsOf;
beforeAll(() => ({ checker, callsOf } = loadProgram()));

const found = (pattern) =>
  sources().flatMap(([file, text]) => [...text.matchAll(pattern)].map(([, name]) => ({ file, name })));
const templates = () =>
  new Map(
    sources()
      .filter(([file]) => file.endsWith('.ejs'))
      .map(([file, text]) => [file.replace(/^\w+\/view\/|\.ejs$/g, ''), text]),
  );
const namesIn = (type) =>
  (type.isUnion() ? type.types : [type]).flatMap((each) => each.getProperties().map(({ name }) => name));

test('each route that is named exists', () => {
  const routes = new Set(office.get(Router).routes.map(({ name }) => name));
  const named = found(/(?:\b(?:router|h)\.url|\bmayVisit|\blinks\.to)\(\s*'([^']+)'/g);
  expect(named.length).toBeGreaterThan(300);
  expect(named.filter(({ name }) => !routes.has(name))).toEqual([]);
});

test('each slot that is filled is on a page, and each template that is named exists', () => {
  const open = new Set(found(/\bh\.slot\('([^']+)'/g).map(({ name }) => name));
  const filled = office
    .get(Contributions)
    .to(slots)
    .map(({ slot }) => slot);
  expect(filled.filter((slot) => !open.has(slot) && !slot.startsWith('menu.'))).toEqual([]);
  const known = templates();
  expect(found(/(?:\bh\.partial\(|\btemplate: )'([^']+)'/g).filter(({ name }) => !known.has(name))).toEqual(
    [],
  );
});

test('each query selects every column of the row type that it claims', () => {
  const queries = callsOf('select').filter(({ typeArguments }) => typeArguments);
  const checked = queries
    .map((call) => ({ call, columns: columnsIn(textOf(call.arguments[0])) }))
    .filter(({ columns }) => columns);
  const missing = checked.flatMap(({ call, columns }) =>
    checker
      .getTypeFromTypeNode(call.typeArguments[0])
      .getProperties()
      .filter(({ name, flags }) => !(flags & ts.SymbolFlags.Optional) && !columns.includes(name))
      .map(({ name }) => `${placeOf(call)} ${name}`),
  );
  expect(missing).toEqual([]);
  expect(checked.length / queries.length).toBeGreaterThan(0.7);
});

test('each variable that a page takes is in a view model for that page', () => {
  const given = new Map();
  const named = [];
  for (const call of callsOf('view').filter(({ arguments: [variables] }) => variables)) {
    const [variables] = call.arguments;
    const parts = [
      variables,
      ...(variables.properties ?? []).filter(ts.isSpreadAssignment).map(({ expression }) => expression),
    ];
    const isUntyped = parts.some((part) => namesIn(checker.getTypeAtLocation(part)).length === 0);
    const names = isUntyped ? ['*'] : namesIn(checker.getTypeAtLocation(variables));
    for (const template of templatesOf(call)) given.set(template, [...(given.get(template) ?? []), ...names]);
    if (call.arguments[1]) named.push(call.arguments[1].getText());
  }
  // A template that is also reached some other way may get its variables there.
  const mentions = (texts, template) => texts.join().split(`'${template}'`).length;
  const texts = sources()
    .filter(([file]) => !file.includes('/config/'))
    .map(([, text]) => text);
  const prefixes = [...given.keys()].flatMap((template) => /^(.+)§/.exec(template)?.[1] ?? []);
  const known = templates();
  const pages = [...given].filter(
    ([template, names]) =>
      known.has(template) &&
      !names.includes('*') &&
      mentions(texts, template) === mentions(named, template) &&
      !prefixes.some((prefix) => template.startsWith(prefix)),
  );
  const missing = pages.flatMap(([template, names]) =>
    variablesOf(known.get(template))
      .filter((name) => !names.includes(name))
      .map((name) => `${template}: ${name}`),
  );
  expect(missing).toEqual([]);
  expect(pages.length).toBeGreaterThan(80);
});

/** With constants put in, and "§" for whatever is known only when it runs. */
function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return (
      node.head.text +
      node.templateSpans.map(({ expression, literal }) => textOf(expression) + literal.text).join('')
    );
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const declared =
    symbol &&
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).valueDeclaration;
  return declared && ts.isVariableDeclaration(declared) && declared.initializer
    ? textOf(declared.initializer)
    : '§';
}

/** Undefined where they can't be told. */
function columnsIn(sql) {
  let flat = sql;
  while (/\([^()]*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, '');
  const columns = /^\s*SELECT\s([^]*?)(?:\sFROM\s|$)/
    .exec(flat)?.[1]
    .split(',')
    .map((column) => /(\w+)\s*$/.exec(column)?.[1]);
  return columns?.every(Boolean) ? columns : undefined;
}

/** The one that the call names, or else those of its controller's routes. */
function templatesOf(call) {
  const named = call.arguments[1]?.properties?.find(({ name }) => name?.getText() === 'template');
  if (named)
    return [
      textOf(named.initializer ?? checker.getShorthandAssignmentValueSymbol(named).valueDeclaration.name),
    ];
  const controller = ts.findAncestor(call, ts.isClassDeclaration)?.name.text;
  return office
    .get(Router)
    .routes.filter((route) => route.controller.name === controller)
    .map(({ name }) => name.replaceAll('.', '/'));
}

/** Those that it takes from `locals` without a default. */
function variablesOf(template) {
  return [...template.matchAll(/const (\{[^;%]*?\}) = locals\b(?!\.)/g)].flatMap(([declaration]) => {
    const [{ declarationList }] = ts.createSourceFile('', declaration, ts.ScriptTarget.Latest).statements;
    return declarationList.declarations[0].name.elements
      .filter(({ initializer, dotDotDotToken }) => !initializer && !dotDotDotToken)
      .map(({ propertyName, name }) => (propertyName ?? name).text);
  });
}

import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { packageRoot } from '#mvc';

/** The server's source, with the type checker's knowledge of it. */
export function loadProgram() {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
    path.join(packageRoot, 'tsconfig.json'),
    {},
    ts.sys,
  );
  const program = ts.createProgram(fileNames, options);
  const calls = [];
  const visit = (node) => {
    if (ts.isCallExpression(node)) calls.push(node);
    ts.forEachChild(node, visit);
  };
  for (const file of fileNames) visit(program.getSourceFile(file));
  const callsOf = (name) =>
    calls.filter(({ expression }) => (expression.name ?? expression).getText() === name);
  return { checker: program.getTypeChecker(), callsOf };
}

export function placeOf(node) {
  const file = node.getSourceFile();
  return `${path.relative(packageRoot, file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** The modules' source and templates, as pairs of path and text. */
export function sources() {
  const root = path.join(packageRoot, 'modules');
  return fs
    .readdirSync(root, { recursive: true })
    .map((file) => file.split(path.sep).join('/'))
    .filter((file) => /^\w+\/(src|config|view)\/.*\.(ts|ejs)$/.test(file))
    .map((file) => [file, fs.readFileSync(path.join(root, file), 'utf8')]);
}

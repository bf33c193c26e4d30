import path from 'node:path';
import ts from 'typescript';
import { packageRoot } from '#mvc';

const { TypeFlags, SymbolFlags, ModifierFlags, SignatureKind } = ts;
const DEEPEST = 4;

/**
 * What the package exports, with a line for each member, parameter and alternative. So a compatible change, such as
 * a new optional parameter, only adds lines, and any other takes one away.
 */
export function exportLines() {
  const entries = Object.entries(jest.requireActual('../../package.json').exports).map(([entry, built]) => [
    path.basename(entry),
    path.join(packageRoot, built.default.replace('dist/', '').replace(/js$/, 'ts')),
  ]);
  const { options } = ts.getParsedCommandLineOfConfigFile(
    path.join(packageRoot, 'tsconfig.json'),
    {},
    ts.sys,
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const describer = new Describer(checker);
  for (const [entry, file] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const symbol of checker.getExportsOfModule(module))
      describer.symbol(`export ${entry} ${symbol.name}`, symbol);
  }
  return describer.lines;
}

const isOurs = (symbol) =>
  symbol && !symbol.declarations?.some((each) => each.getSourceFile().fileName.includes('node_modules'));
const isPublic = ({ valueDeclaration }) =>
  !valueDeclaration || !(ts.getCombinedModifierFlags(valueDeclaration) & ModifierFlags.Private);
/** The container builds a service, so what its constructor takes is not part of the interface. A module builds its own controllers. */
const isService = ({ name, valueDeclaration }) =>
  !name.endsWith('Controller') &&
  ts.getDecorators(valueDeclaration)?.some((decorator) => decorator.getText() === '@injectable()');

class Describer {
  lines = [];

  constructor(checker) {
    this.checker = checker;
  }

  symbol(name, exported) {
    const { checker } = this;
    const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    this.lines.push(name);
    if (symbol.flags & SymbolFlags.Type) this.type(name, checker.getDeclaredTypeOfSymbol(symbol), 0);
    if (!(symbol.flags & SymbolFlags.Value)) return;
    const value = checker.getTypeOfSymbol(symbol);
    if (!(symbol.flags & SymbolFlags.Class)) return this.type(name, value, 0);
    if (!isService(symbol)) this.signatures(`${name} new`, value, SignatureKind.Construct, 0);
    for (const member of value.getProperties().filter((each) => each.name !== 'prototype' && isPublic(each)))
      this.type(`${name} static ${member.name}`, checker.getTypeOfSymbol(member), 1);
  }

  type(name, type, depth) {
    if (type.isUnion() && depth < DEEPEST) {
      for (const each of type.types) this.type(name, each, depth + 1);
    } else if (this.hasParts(type, depth)) {
      this.signatures(name, type, SignatureKind.Call, depth);
      this.members(name, type, depth);
    } else {
      this.lines.push(
        `${name}: ${this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`,
      );
    }
  }

  /** A class is described once, under its own name. Other types of ours are spelled out where they are used. */
  hasParts(type, depth) {
    if (depth >= DEEPEST || !(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return false;
    if (this.checker.isArrayLikeType(type)) return false;
    if (type.isIntersection()) return true;
    if (depth > 0 && type.symbol?.flags & SymbolFlags.Class) return false;
    const hasMembers = type.getProperties().length + type.getCallSignatures().length > 0;
    return hasMembers && (isOurs(type.symbol) || type.getProperties().some(isOurs));
  }

  members(name, type, depth) {
    for (const member of type.getProperties().filter((each) => isOurs(each) && isPublic(each)))
      this.type(`${name}.${member.name}`, this.checker.getTypeOfSymbol(member), depth + 1);
  }

  signatures(name, type, kind, depth) {
    for (const signature of this.checker.getSignaturesOfType(type, kind)) {
      const { parameters, minArgumentCount } = signature;
      for (let count = minArgumentCount; count <= parameters.length; count++)
        this.lines.push(`${name}() takes ${count}`);
      for (const [index, parameter] of parameters.entries())
        this.type(`${name}(${index + 1})`, this.checker.getTypeOfSymbol(parameter), depth + 1);
      if (kind === SignatureKind.Call) this.type(`${name}() returns`, signature.getReturnType(), depth + 1);
    }
  }
}

// Finds what a program written against one set of API reports would miss in another.
import { resolve } from 'node:path';
import ts from 'typescript';

/** What the reports take from other packages. An input is only ever written to, so its type may widen. */
const PRELUDE = `import * as i0 from '@angular/core';
import { AfterContentChecked, AfterViewInit, EnvironmentProviders, InjectionToken, InputSignalWithTransform, ModelSignal, OutputRef, Provider, Resource, Signal, Type } from '@angular/core';
import { HttpContextToken } from '@angular/common/http';
import { ComponentFixture } from '@angular/core/testing';
import { BaseHarnessFilters, ComponentHarness, ContentContainerComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { ResolveFn, Routes } from '@angular/router';
import { Observable } from 'rxjs';
interface Input<T> { write: (value: T) => void }`;
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  types: [],
  target: 9,
  module: 200,
  moduleResolution: 100,
};
/** The interfaces that apps only receive. Like classes, they may gain members. */
const RESULTS = ['RenderedWidget'];
const WRONGLY_IMPLEMENTED = 2420;
const parsed = new Map();

const exportsOf = (report) => report.match(/(?<=^export )\w+$/gm) ?? [];
const isDefinition = (member) => /^ɵ(cmp|dir|mod)$/.test(member.name?.text);

/** All entry points as one module. Methods become properties, whose parameters TypeScript compares strictly. */
function moduleOf(reports) {
  const text = Object.values(reports)
    .join('\n')
    .replace(/^export \w+$/gm, '')
    .replace(/i0\.InputSignal</g, 'Input<');
  const file = ts.createSourceFile('', text, ts.ScriptTarget.Latest, true);
  const print = (member) => {
    if (isDefinition(member)) return '';
    if (!ts.isMethodDeclaration(member) && !ts.isMethodSignature(member)) return member.getText();
    const list = (nodes) => nodes?.map((node) => node.getText()).join(', ') ?? '';
    const generics = member.typeParameters ? `<${list(member.typeParameters)}>` : '';
    const name = `${member.modifiers?.map((word) => word.getText()).join(' ') ?? ''} ${member.name.getText()}`;
    return `${name}${member.questionToken ? '?' : ''}: ${generics}(${list(member.parameters)}) => ${member.type.getText()};`;
  };
  const statements = file.statements.map((node) =>
    node.members
      ? `${text.slice(node.getStart(), node.members.pos)}${node.members.map(print).join('\n')}}`
      : node.getText(),
  );
  return {
    file,
    text: `${PRELUDE}\n${[...new Set(statements)].map((statement) => `export ${statement}`).join('\n')}`,
  };
}

/** Selectors, inputs, outputs, a module's exports, and what a subclass must implement. */
function classBreaks(before, after) {
  const name = before.name.text;
  const abstracts = ({ members }) =>
    members
      .filter(
        (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Abstract && !member.questionToken,
      )
      .map((member) => member.name.text);
  const breaks = abstracts(after)
    .filter((member) => !abstracts(before).includes(member))
    .map((member) => `${name}.${member} is newly abstract`);
  const [old, now] = [before, after].map(({ members }) => {
    const definition = members.find(isDefinition);
    const [, selectors, , inputs, outputs] = definition?.type.typeArguments ?? [];
    const texts = (nodes) => nodes?.map((node) => node.getText().replace(/\s+/g, ' ')) ?? [];
    if (definition?.name.text === 'ɵmod') return texts(inputs.elements);
    return [
      ...(selectors?.literal?.text.split(', ') ?? []),
      ...texts(inputs?.members),
      ...texts(outputs?.members),
    ];
  });
  const optional = (part) => part.replace('"required": true', '"required": false');
  return [
    ...breaks,
    ...old
      .filter((part) => !now.includes(part) && !now.includes(optional(part)))
      .map((part) => `${name} lost ${part}`),
    ...now
      .filter((part) => part !== optional(part) && !old.includes(part))
      .map((part) => `${name} newly requires ${part}`),
  ];
}

/** Members that are gone, at any depth, from a list of types that each may have them. Assignability alone lets an optional one go unnoticed. */
function lostMembers(checker, before, after, path, seen = new Set()) {
  if (before.every((type) => seen.has(type))) return [];
  before.forEach((type) => seen.add(type));
  const partsOf = (type) =>
    (type.isUnion() ? type.types : [type]).flatMap((part) => {
      if (checker.isArrayType(part)) return partsOf(checker.getTypeArguments(part)[0]);
      return part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? part : [];
    });
  const membersOf = (types) => {
    const members = new Map();
    const add = (name, symbol) => {
      const member = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
      if (!(member.flags & ts.TypeFlags.Never)) members.set(name, [...(members.get(name) ?? []), member]);
    };
    for (const part of types.flatMap(partsOf)) {
      const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
      part
        .getProperties()
        .forEach((symbol) => (symbol.declarations?.some(isOurs) ?? true) && add(symbol.name, symbol));
      part.getCallSignatures()[0]?.parameters.forEach((symbol, index) => add(`(${index})`, symbol));
    }
    return members;
  };
  const now = membersOf(after);
  return [...membersOf(before)].flatMap(([name, type]) =>
    now.has(name)
      ? lostMembers(checker, type, now.get(name), `${path}.${name}`, seen)
      : `${path}.${name} is gone`,
  );
}

function compile(texts) {
  const host = ts.createCompilerHost(OPTIONS);
  const files = new Map(Object.entries(texts).map(([name, text]) => [resolve(`${name}.ts`), text]));
  const { getSourceFile, fileExists } = host;
  host.fileExists = (path) => files.has(path) || fileExists(path);
  host.getSourceFile = (path, version) => {
    if (files.has(path)) return ts.createSourceFile(path, files.get(path), version);
    return parsed.get(path) ?? parsed.set(path, getSourceFile(path, version)).get(path);
  };
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  // An unknown name would count as `any`, and hide every break behind it.
  const error = ts.getPreEmitDiagnostics(program).find(({ code }) => code !== WRONGLY_IMPLEMENTED);
  if (error)
    throw new Error(`${error.file?.fileName}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  return program;
}

/** Each argument has the text of a report for each entry point. Returns a sentence for each break. */
export function findApiBreaks(released, present) {
  const gone = Object.entries(released).flatMap(([entry, report]) =>
    exportsOf(report).filter((name) => !exportsOf(present[entry] ?? '').includes(name)),
  );
  const [old, now] = [moduleOf(released), moduleOf(present)];
  const declarationOf = ({ file }, name) =>
    file.statements.find((node) => (node.name ?? node.declarationList.declarations[0].name).text === name);
  const breaks = gone.map((name) => `${name} is no longer exported`);

  // What the library gives must still serve as the old type, and what an app gives must still be taken.
  const pairs = Object.values(released)
    .flatMap(exportsOf)
    .filter((name) => !gone.includes(name))
    .flatMap((name) => {
      const node = declarationOf(old, name);
      const type = `${name}${node.typeParameters?.some((parameter) => !parameter.default) ? '<unknown>' : ''}`;
      const value = { name, of: (side) => `typeof ${side}.${name}`, given: true };
      const instance = {
        name,
        of: (side) => `${side}.${type}`,
        given: ts.isClassDeclaration(node) || RESULTS.includes(name),
      };
      if (RESULTS.includes(name)) return instance;
      if (!instance.given)
        return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) ? instance : value;
      breaks.push(...classBreaks(node, declarationOf(now, name)));
      return [value, instance];
    });
  const aliases = pairs.map(
    ({ of }, index) => `type Old${index} = ${of('old')}; type Now${index} = ${of('now')};`,
  );
  const program = compile({
    old: old.text,
    now: now.text,
    pairs: `import * as old from './old'; import * as now from './now';\n${aliases.join('\n')}`,
  });
  const checker = program.getTypeChecker();
  const types = program
    .getSourceFile(resolve('pairs.ts'))
    .statements.slice(2)
    .map((node) => checker.getTypeAtLocation(node));
  pairs.forEach(({ name, given }, index) => {
    const [before, after] = types.slice(2 * index);
    if (given && !checker.isTypeAssignableTo(after, before))
      breaks.push(`${name} no longer serves as it did`);
    if (!given && !checker.isTypeAssignableTo(before, after))
      breaks.push(`${name} no longer takes all that it took`);
    breaks.push(...lostMembers(checker, [before], [after], name));
  });
  return [...new Set(breaks)];
}

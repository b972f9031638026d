import { Rule } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { encodingOf, lineEndingOf } from '../workspace/files';
import { findNodes } from './syntax';

interface Insertion {
  readonly position: number;
  readonly text: string;
}

/** Collects insertions into parsed files and applies them together, in each file's own layout. */
export class Edits {
  private readonly insertions = new Map<ts.SourceFile, Insertion[]>();

  /** `text` is written with `\n` and single quotes, which give way to the file's own. */
  insert(file: ts.SourceFile, position: number, text: string): void {
    const hasDoubleQuotes =
      file.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] === '"';
    const quoted = hasDoubleQuotes ? text.replaceAll("'", '"') : text;
    const insertion = { position, text: quoted.replaceAll('\n', lineEndingOf(file.text)) };
    this.insertions.set(file, [...(this.insertions.get(file) ?? []), insertion]);
  }

  /** Puts items at the start of an array or an object. */
  prepend(list: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression, ...items: string[]): void {
    const file = list.getSourceFile();
    const [first] = ts.isArrayLiteralExpression(list) ? list.elements : list.properties;
    const start = list.getStart() + 1;
    const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
    if (first && lineOf(first.getStart()) === lineOf(start))
      return this.insert(file, first.getStart(), `${items.join(', ')}, `);
    const outer = indentationAt(file, start);
    const step = /^[ \t]+(?=[^\s*])/m.exec(file.text)?.[0] ?? '  ';
    const inner = first ? indentationAt(file, first.getStart()) : outer + step;
    const lines = items.map((item) => `\n${inner}${item},`).join('');
    if (lineOf(list.end) === lineOf(start)) return this.insert(file, start, `${lines}\n${outer}`);
    // A comment after the opening bracket stays on its line.
    const comment = ts.getTrailingCommentRanges(file.text, start)?.at(-1);
    this.insert(file, comment?.end ?? start, lines);
  }

  /** Imports a name, unless the file does already. Returns what it is called there, which is an alias if need be. */
  addImport(file: ts.SourceFile, name: string, module: string): string {
    const imports = file.statements.filter(ts.isImportDeclaration);
    const present = imports
      .filter(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1) === module)
      .flatMap((declaration) => findNodes(declaration, ts.isImportSpecifier))
      .find((specifier) => (specifier.propertyName ?? specifier.name).text === name);
    if (present && !ts.isTypeOnlyImportDeclaration(present)) return present.name.text;
    const isTaken = findNodes(file, ts.isIdentifier).some(({ text }) => text === name);
    const local = isTaken ? `${name}ForFtui` : name;
    const line = `import { ${isTaken ? `${name} as ${local}` : name} } from '${module}';`;
    const last = imports.at(-1);
    if (last) {
      const comment = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1);
      this.insert(file, comment?.end ?? last.end, `\n${line}`);
    } else this.insert(file, file.text.startsWith('\uFEFF') ? 1 : 0, `${line}\n`);
    return local;
  }

  apply(): Rule {
    return (tree) => {
      for (const [file, insertions] of this.insertions) {
        let result = file.text;
        // From the end, so that the other positions stay right.
        for (const { position, text } of [...insertions].sort((a, b) => b.position - a.position))
          result = result.slice(0, position) + text + result.slice(position);
        const encoding = encodingOf(tree.read(file.fileName) ?? Buffer.alloc(0));
        tree.overwrite(file.fileName, Buffer.from(result, encoding));
      }
    };
  }
}

function indentationAt(file: ts.SourceFile, position: number): string {
  const { character } = file.getLineAndCharacterOfPosition(position);
  return /^[ \t]*/.exec(file.text.slice(position - character, position))?.[0] ?? '';
}

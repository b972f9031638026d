import { Rule, Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { encodingOf, lineEndingOf } from '../workspace/files';
import { findNodes } from './syntax';

const BYTE_ORDER_MARK = '\uFEFF';

interface Insertion {
  readonly position: number;
  readonly text: string;
}

/** Collects insertions into parsed files and applies them together, following each file's formatting. */
export class Edits {
  private readonly insertionsByFile = new Map<ts.SourceFile, Insertion[]>();

  /** Queues an insertion. Write `text` with `\n` and single quotes; both are converted to the file's style. */
  insert(file: ts.SourceFile, position: number, text: string): void {
    const quotedText = usesDoubleQuotes(file) ? text.replaceAll("'", '"') : text;
    const insertions = this.insertionsByFile.get(file) ?? [];
    insertions.push({ position, text: quotedText.replaceAll('\n', lineEndingOf(file.text)) });
    this.insertionsByFile.set(file, insertions);
  }

  /** Inserts items at the start of an array literal or an object literal. */
  prepend(literal: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression, ...items: string[]): void {
    const file = literal.getSourceFile();
    const [firstItem] = ts.isArrayLiteralExpression(literal) ? literal.elements : literal.properties;
    const afterBracket = literal.getStart() + 1;
    if (firstItem && areOnSameLine(file, afterBracket, firstItem.getStart())) {
      this.insert(file, firstItem.getStart(), `${items.join(', ')}, `);
      return;
    }

    const outerIndentation = indentationAt(file, afterBracket);
    const itemIndentation = firstItem
      ? indentationAt(file, firstItem.getStart())
      : outerIndentation + indentationUnitOf(file);
    const itemLines = items.map((item) => `\n${itemIndentation}${item},`).join('');
    if (areOnSameLine(file, afterBracket, literal.end)) {
      this.insert(file, afterBracket, `${itemLines}\n${outerIndentation}`);
    } else {
      this.insert(file, skipTrailingComments(file, afterBracket), itemLines);
    }
  }

  /**
   * Imports `name`, unless the file imports it already. Returns the local name to use in the file, which is an alias if
   * `name` is taken.
   */
  addImport(file: ts.SourceFile, name: string, moduleName: string): string {
    const imports = file.statements.filter(ts.isImportDeclaration);
    const existingImport = imports
      .filter(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1) === moduleName)
      .flatMap((declaration) => findNodes(declaration, ts.isImportSpecifier))
      .find((specifier) => (specifier.propertyName ?? specifier.name).text === name);
    if (existingImport && !ts.isTypeOnlyImportDeclaration(existingImport)) return existingImport.name.text;

    const isNameTaken = findNodes(file, ts.isIdentifier).some(({ text }) => text === name);
    const localName = isNameTaken ? `${name}ForFtui` : name;
    const specifier = isNameTaken ? `${name} as ${localName}` : name;
    const statement = `import { ${specifier} } from '${moduleName}';`;
    const lastImport = imports.at(-1);
    if (lastImport) {
      this.insert(file, skipTrailingComments(file, lastImport.end), `\n${statement}`);
    } else {
      const fileStart = file.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
      this.insert(file, fileStart, `${statement}\n`);
    }
    return localName;
  }

  /** Returns the rule that writes all queued insertions. */
  apply(): Rule {
    return (tree) => {
      for (const [file, insertions] of this.insertionsByFile) writeInsertions(tree, file, insertions);
    };
  }
}

function writeInsertions(tree: Tree, file: ts.SourceFile, insertions: readonly Insertion[]): void {
  // Inserting from the end of the file keeps the remaining positions valid.
  const lastToFirst = [...insertions].sort((a, b) => b.position - a.position);
  let content = file.text;
  for (const { position, text } of lastToFirst) {
    content = content.slice(0, position) + text + content.slice(position);
  }
  const encoding = encodingOf(tree.read(file.fileName) ?? Buffer.alloc(0));
  tree.overwrite(file.fileName, Buffer.from(content, encoding));
}

function usesDoubleQuotes(file: ts.SourceFile): boolean {
  const firstImport = file.statements.find(ts.isImportDeclaration);
  return firstImport?.moduleSpecifier.getText()[0] === '"';
}

function areOnSameLine(file: ts.SourceFile, start: number, end: number): boolean {
  return file.getLineAndCharacterOfPosition(start).line === file.getLineAndCharacterOfPosition(end).line;
}

/** Returns the position after any comments that follow `position` on its line, so that they stay on that line. */
function skipTrailingComments(file: ts.SourceFile, position: number): number {
  return ts.getTrailingCommentRanges(file.text, position)?.at(-1)?.end ?? position;
}

function indentationAt(file: ts.SourceFile, position: number): string {
  const { character } = file.getLineAndCharacterOfPosition(position);
  const textBefore = file.text.slice(position - character, position);
  return /^[ \t]*/.exec(textBefore)?.[0] ?? '';
}

/** Takes one level of indentation from the first indented line that does not continue a block comment. */
function indentationUnitOf(file: ts.SourceFile): string {
  return /^[ \t]+(?=[^\s*])/m.exec(file.text)?.[0] ?? '  ';
}

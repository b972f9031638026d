import { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { displayPath } from '../workspace/files';
import { fileReplacements, Project } from '../workspace/project';
import { createProgram } from './program';
import { findNodes, isWrapper, pathOf, propertyOf } from './syntax';

/** The code of an app as it was before any edit, and what can be known of its values without running it. */
export class AppCode {
  readonly files: readonly ts.SourceFile[];
  private readonly checker: ts.TypeChecker;
  private readonly calls: readonly ts.CallExpression[];
  private otherPrograms: readonly ts.Program[] | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly project: Project,
  ) {
    const program = createProgram(tree, project);
    this.checker = program.getTypeChecker();
    this.files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
    this.calls = this.findAll(ts.isCallExpression);
  }

  findAll<T extends ts.Node>(isWanted: (node: ts.Node) => node is T): T[] {
    return this.files.flatMap((file) => findNodes(file, isWanted));
  }

  /** The calls of an imported function, such as `provideRouter` or `RouterModule.forRoot`, under any alias. */
  callsOf(name: string): ts.CallExpression[] {
    return this.calls.filter((call) => this.isImported(call.expression, name));
  }

  /** The calls of a method of that name, on any object. */
  methodCallsOf(name: string): ts.CallExpression[] {
    return this.calls.filter(
      ({ expression }) => ts.isPropertyAccessExpression(expression) && expression.name.text === name,
    );
  }

  /** Whether a node stands for what some module exports under that name. */
  isImported(node: ts.Node | undefined, name: string): boolean {
    return !!node && this.importedName(node) === name;
  }

  /** Follows names, imports, properties and casts to the expression or class that a node stands for. */
  resolve(node: ts.Node | undefined): ts.Node | undefined {
    return node && this.trace(node).at(-1);
  }

  /** Each step that `resolve` takes, from the node itself to its value. */
  trace(node: ts.Node): ts.Node[] {
    const steps: ts.Node[] = [];
    for (let step: ts.Node | undefined = node; step && !steps.includes(step); step = this.next(step))
      steps.push(step);
    return steps;
  }

  /** The text of a literal, a constant or an enum's member, or of a sum or template of those. */
  stringOf(node: ts.Node | undefined): string | undefined {
    const value = this.resolve(node);
    if (!value) return undefined;
    if (ts.isStringLiteralLike(value)) return value.text;
    let parts: (string | undefined)[] = [undefined];
    if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.PlusToken)
      parts = [this.stringOf(value.left), this.stringOf(value.right)];
    if (ts.isTemplateExpression(value))
      parts = [
        value.head.text,
        ...value.templateSpans.flatMap((span) => [this.stringOf(span.expression), span.literal.text]),
      ];
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  /** The declaration of what the module that a specifier names exports under a name. */
  exportOf(specifier: ts.Node, name: string): ts.Node | undefined {
    const module = this.checker.getSymbolAtLocation(specifier);
    return this.declarationOf(module && this.checker.tryGetMemberInModuleExports(name, module));
  }

  /** The places that read or assign a variable. Imports and exports of it do not count. */
  usesOf(variable: ts.VariableDeclaration): ts.Identifier[] {
    const isUse = ({ parent }: ts.Identifier): boolean =>
      !ts.isImportOrExportSpecifier(parent) && !ts.isImportClause(parent) && !ts.isExportAssignment(parent);
    return this.findAll(ts.isIdentifier).filter(
      (name) =>
        name !== variable.name && isUse(name) && this.declarationOf(this.scopeSymbol(name)) === variable,
    );
  }

  /** Whether a node is in the app's own folder, and not in a library or another app. */
  isInApp(node: ts.Node): boolean {
    const { sourceRoot: source, libraries, otherApps } = this.project;
    const isIn = (folder: string): boolean => pathOf(node).startsWith(`${folder.replace(/\/$/, '')}/`);
    const nested = [...libraries, ...otherApps.map((app) => app.sourceRoot)].filter(
      (folder) => folder.length > source.length,
    );
    return isIn(source) && !nested.some(isIn);
  }

  /** Why an edit to a node's file would not apply to exactly this app, if it would not. */
  findReasonShared(node: ts.Node): string | undefined {
    const path = pathOf(node);
    if (fileReplacements(this.project).some((swap) => swap.replace === path || swap.with === path))
      return `a configuration replaces ${displayPath(path)}`;
    this.otherPrograms ??= this.project.otherApps.map((app) => createProgram(this.tree, app));
    const index = this.otherPrograms.findIndex((program) => program.getSourceFile(path));
    return index < 0
      ? undefined
      : `the app "${this.project.otherApps[index].name}" uses ${displayPath(path)} too`;
  }

  private importedName(node: ts.Node): string | undefined {
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.importedName(node.expression);
      if (owner === '*') return node.name.text;
      return owner && `${owner}.${node.name.text}`;
    }
    const declaration = ts.isIdentifier(node) ? this.scopeSymbol(node)?.declarations?.[0] : undefined;
    if (!declaration) return undefined;
    if (ts.isNamespaceImport(declaration)) return '*';
    return ts.isImportSpecifier(declaration)
      ? (declaration.propertyName ?? declaration.name).text
      : undefined;
  }

  private next(node: ts.Node): ts.Node | undefined {
    if (isWrapper(node) || ts.isExportAssignment(node)) return node.expression;
    if (ts.isVariableDeclaration(node) || ts.isEnumMember(node) || ts.isPropertyDeclaration(node))
      return node.initializer;
    if (ts.isPropertyAssignment(node)) return node.initializer;
    if (ts.isIdentifier(node)) return this.declarationOf(this.scopeSymbol(node));
    if (!ts.isPropertyAccessExpression(node)) return undefined;
    const owner = this.resolve(node.expression);
    if (owner && ts.isObjectLiteralExpression(owner)) return propertyOf(owner, node.name.text);
    return this.declarationOf(this.checker.getSymbolAtLocation(node));
  }

  /** The symbol of a name. A name after a dot has one only in a namespace, which spares checking every type. */
  private scopeSymbol(name: ts.Identifier): ts.Symbol | undefined {
    const { parent } = name;
    if (ts.isShorthandPropertyAssignment(parent))
      return this.checker.getShorthandAssignmentValueSymbol(parent);
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === name;
    if (isMember && this.importedName(parent.expression) !== '*') return undefined;
    return this.checker.getSymbolAtLocation(name);
  }

  private declarationOf(symbol: ts.Symbol | undefined): ts.Node | undefined {
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }
}

import { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { displayPath } from '../workspace/files';
import { fileReplacements, Project } from '../workspace/project';
import { createProgram } from './program';
import { findNodes, isWrapper, pathOf, propertyOf } from './syntax';

/** The imported name of `x` in `import * as x from '…'`. */
const NAMESPACE = '*';

/** Answers questions about an app's code by static analysis. It sees the code as it was before any edit. */
export class AppCode {
  /** The workspace's source files that the app imports, including those of its libraries. */
  readonly files: readonly ts.SourceFile[];
  private readonly checker: ts.TypeChecker;
  private readonly calls: readonly ts.CallExpression[];
  /** The programs of `project.otherApps`, in the same order. They are parsed on first use. */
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

  /** Finds the nodes of one kind in all files. */
  findAll<T extends ts.Node>(isMatch: (node: ts.Node) => node is T): T[] {
    return this.files.flatMap((file) => findNodes(file, isMatch));
  }

  /** Finds the calls of an imported function, such as `provideRouter` or `RouterModule.forRoot`, under any alias. */
  callsOf(name: string): ts.CallExpression[] {
    return this.calls.filter((call) => this.isImported(call.expression, name));
  }

  /** Finds the calls of any object's method called `name`. */
  methodCallsOf(name: string): ts.CallExpression[] {
    return this.calls.filter(
      ({ expression }) => ts.isPropertyAccessExpression(expression) && expression.name.text === name,
    );
  }

  /** Whether a node refers to an import that some module exports as `name`. */
  isImported(node: ts.Node | undefined, name: string): boolean {
    return !!node && this.importedName(node) === name;
  }

  /** Follows names, imports, properties and casts to the expression or class that a node refers to. */
  resolve(node: ts.Node | undefined): ts.Node | undefined {
    return node && this.trace(node).at(-1);
  }

  /** Resolves a node to an array literal, or returns `undefined` if its value is anything else. */
  resolveArray(node: ts.Node | undefined): ts.ArrayLiteralExpression | undefined {
    const value = this.resolve(node);
    return value && ts.isArrayLiteralExpression(value) ? value : undefined;
  }

  /** Resolves a node to an object literal, or returns `undefined` if its value is anything else. */
  resolveObject(node: ts.Node | undefined): ts.ObjectLiteralExpression | undefined {
    const value = this.resolve(node);
    return value && ts.isObjectLiteralExpression(value) ? value : undefined;
  }

  /** Returns every node that `resolve` passes through, from `node` itself to its value. */
  trace(node: ts.Node): ts.Node[] {
    const steps: ts.Node[] = [];
    let step: ts.Node | undefined = node;
    while (step && !steps.includes(step)) {
      steps.push(step);
      step = this.nextStep(step);
    }
    return steps;
  }

  /**
   * Evaluates a string literal, a constant or an enum member, or a concatenation or template made of them. Returns
   * `undefined` if any part is unknown.
   */
  stringOf(node: ts.Node | undefined): string | undefined {
    const value = this.resolve(node);
    if (!value) return undefined;
    if (ts.isStringLiteralLike(value)) return value.text;
    if (ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      return joinIfAllKnown([this.stringOf(value.left), this.stringOf(value.right)]);
    }
    if (ts.isTemplateExpression(value)) {
      const spans = value.templateSpans.flatMap((span) => [
        this.stringOf(span.expression),
        span.literal.text,
      ]);
      return joinIfAllKnown([value.head.text, ...spans]);
    }
    return undefined;
  }

  /** Finds the declaration of the export called `name`, in the module that `moduleSpecifier` points to. */
  exportOf(moduleSpecifier: ts.Node, name: string): ts.Node | undefined {
    const moduleSymbol = this.checker.getSymbolAtLocation(moduleSpecifier);
    if (!moduleSymbol) return undefined;
    return this.declarationOf(this.checker.tryGetMemberInModuleExports(name, moduleSymbol));
  }

  /** Finds the identifiers that read or assign a variable. Importing or exporting the variable is not a use. */
  usesOf(variable: ts.VariableDeclaration): ts.Identifier[] {
    return this.findAll(ts.isIdentifier)
      .filter((identifier) => identifier !== variable.name && !isImportOrExport(identifier.parent))
      .filter((identifier) => this.declarationOf(this.symbolOf(identifier)) === variable);
  }

  /** Whether a node is under the app's source root, and not in a library or another app that is nested there. */
  isInApp(node: ts.Node): boolean {
    const { sourceRoot, libraries, otherApps } = this.project;
    const path = pathOf(node);
    const otherRoots = [...libraries, ...otherApps.map((app) => app.sourceRoot)];
    const deeperRoots = otherRoots.filter((root) => root.length > sourceRoot.length);
    return isInFolder(path, sourceRoot) && !deeperRoots.some((root) => isInFolder(path, root));
  }

  /**
   * Returns the reason why an edit to a node's file would miss some builds of this app or would reach another app.
   * Returns `undefined` if the edit would apply to exactly this app.
   */
  findReasonShared(node: ts.Node): string | undefined {
    const path = pathOf(node);
    const isReplaced = fileReplacements(this.project).some(
      (replacement) => replacement.replace === path || replacement.with === path,
    );
    if (isReplaced) return `a configuration replaces ${displayPath(path)}`;
    const { otherApps } = this.project;
    this.otherPrograms ??= otherApps.map((app) => createProgram(this.tree, app));
    const index = this.otherPrograms.findIndex((program) => program.getSourceFile(path));
    if (index < 0) return undefined;
    return `the app "${otherApps[index].name}" uses ${displayPath(path)} too`;
  }

  /** Whether a node's file belongs to this app alone, and is used by all of its builds. */
  isSafeToEdit(node: ts.Node): boolean {
    return this.isInApp(node) && !this.findReasonShared(node);
  }

  /** Returns the exported name behind a reference to an import, such as `RouterModule.forRoot`. */
  private importedName(node: ts.Node): string | undefined {
    if (ts.isPropertyAccessExpression(node)) {
      const objectName = this.importedName(node.expression);
      if (objectName === NAMESPACE) return node.name.text;
      return objectName && `${objectName}.${node.name.text}`;
    }
    if (!ts.isIdentifier(node)) return undefined;
    const declaration = this.symbolOf(node)?.declarations?.[0];
    if (!declaration) return undefined;
    if (ts.isNamespaceImport(declaration)) return NAMESPACE;
    if (ts.isImportSpecifier(declaration)) return (declaration.propertyName ?? declaration.name).text;
    return undefined;
  }

  /** Takes one step from a node towards its value, or returns `undefined` if the node cannot be followed further. */
  private nextStep(node: ts.Node): ts.Node | undefined {
    if (isWrapper(node) || ts.isExportAssignment(node)) return node.expression;
    const canHaveInitializer =
      ts.isVariableDeclaration(node) ||
      ts.isEnumMember(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isPropertyAssignment(node);
    if (canHaveInitializer) return node.initializer;
    if (ts.isIdentifier(node)) return this.declarationOf(this.symbolOf(node));
    if (!ts.isPropertyAccessExpression(node)) return undefined;
    const object = this.resolveObject(node.expression);
    if (object) return propertyOf(object, node.name.text);
    return this.declarationOf(this.checker.getSymbolAtLocation(node));
  }

  /**
   * Looks up the symbol of an identifier. A name after a dot is looked up only in a namespace import, because any other
   * member would make the checker work out the type of its object.
   */
  private symbolOf(identifier: ts.Identifier): ts.Symbol | undefined {
    const { parent } = identifier;
    if (ts.isShorthandPropertyAssignment(parent)) {
      return this.checker.getShorthandAssignmentValueSymbol(parent);
    }
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === identifier;
    if (isMember && this.importedName(parent.expression) !== NAMESPACE) return undefined;
    return this.checker.getSymbolAtLocation(identifier);
  }

  private declarationOf(symbol: ts.Symbol | undefined): ts.Node | undefined {
    if (!symbol) return undefined;
    const isAlias = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
    const original = isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return original.valueDeclaration;
  }
}

function joinIfAllKnown(parts: readonly (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join('');
}

function isImportOrExport(node: ts.Node): boolean {
  return ts.isImportOrExportSpecifier(node) || ts.isImportClause(node) || ts.isExportAssignment(node);
}

function isInFolder(path: string, folder: string): boolean {
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  return path.startsWith(prefix);
}

import * as ts from 'typescript';

type Wrapper =
  ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression;

/** Whether a node only adds parentheses or a type to the expression inside it. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** Returns the name of a property in an object literal, or `undefined` for a spread or a computed name. */
export function nameOf({ name }: ts.ObjectLiteralElementLike): string | undefined {
  if (!name) return undefined;
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** Returns the value of a property in an object literal. The value of a method is the method's declaration. */
export function propertyOf(object: ts.ObjectLiteralExpression, name: string): ts.Node | undefined {
  const property = object.properties.find((candidate) => nameOf(candidate) === name);
  if (!property) return undefined;
  if (ts.isPropertyAssignment(property)) return property.initializer;
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return property;
}

/** Finds the nodes of one kind at any depth, including `root` itself. */
export function findNodes<T extends ts.Node>(root: ts.Node, isMatch: (node: ts.Node) => node is T): T[] {
  const matches: T[] = [];
  function visit(node: ts.Node): void {
    if (isMatch(node)) matches.push(node);
    ts.forEachChild(node, visit);
  }
  visit(root);
  return matches;
}

/** Returns the object that a class passes to its decorator, as in `@NgModule({ … })`, or `undefined` for other nodes. */
export function metadataOf(node: ts.Node | undefined): ts.ObjectLiteralExpression | undefined {
  if (!node || !ts.isClassDeclaration(node)) return undefined;
  const decorators = ts.getDecorators(node) ?? [];
  return decorators
    .map((decorator) => decorator.expression)
    .filter(ts.isCallExpression)
    .flatMap((call) => [...call.arguments])
    .find(ts.isObjectLiteralExpression);
}

/** Returns the path of the file that contains a node. */
export function pathOf(node: ts.Node): string {
  return node.getSourceFile().fileName;
}

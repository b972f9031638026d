import * as ts from 'typescript';

/** A node that only adds parentheses or a type to the expression in it. */
export function isWrapper(
  node: ts.Node,
): node is
  ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function nameOf({ name }: ts.ObjectLiteralElementLike): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** The value that an object literal gives a property. For a method, that is the method itself. */
export function propertyOf(object: ts.ObjectLiteralExpression, name: string): ts.Node | undefined {
  const property = object.properties.find((candidate) => nameOf(candidate) === name);
  if (property && ts.isPropertyAssignment(property)) return property.initializer;
  return property && ts.isShorthandPropertyAssignment(property) ? property.name : property;
}

/** The nodes of one kind at any depth, `root` included. */
export function findNodes<T extends ts.Node>(root: ts.Node, isWanted: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (isWanted(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The object that a class gives to its decorator, as in `@NgModule({ … })`. */
export function metadataOf(node: ts.Node | undefined): ts.ObjectLiteralExpression | undefined {
  const decorators = node && ts.isClassDeclaration(node) ? (ts.getDecorators(node) ?? []) : [];
  return decorators
    .flatMap(({ expression }) => (ts.isCallExpression(expression) ? [...expression.arguments] : []))
    .find(ts.isObjectLiteralExpression);
}

export function pathOf(node: ts.Node): string {
  return node.getSourceFile().fileName;
}

// node scripts/api-report.mjs [--write]: compares the built entry points' public types with the reports in api/.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const ENTRY_POINTS = ['ngx-ftui', 'ngx-ftui-cards', 'ngx-ftui-charts', 'ngx-ftui-testing'];
const printer = ts.createPrinter({ removeComments: true });
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/** Angular's definitions stay, but for the factory: they hold selectors, inputs and outputs. */
function publicPart(node) {
  if (!ts.isClassDeclaration(node)) return node;
  const members = node.members.filter(
    (member) =>
      !(ts.getCombinedModifierFlags(member) & HIDDEN) &&
      !/^(#private|ɵ(fac|inj|prov))$/.test(member.name?.text),
  );
  return ts.factory.updateClassDeclaration(
    node,
    node.modifiers,
    node.name,
    node.typeParameters,
    node.heritageClauses,
    members,
  );
}

/** The exports, and the declarations that they lead to. */
function reportOf(name) {
  // The bundler has two names for that import.
  const read = (entry) => readFileSync(`dist/types/${entry}.d.ts`, 'utf8').replaceAll('_angular_core', 'i0');
  // Public types of cards and charts are declared in the private entry point too.
  const shared = /cards|charts/.test(name) ? read('ngx-ftui-card-kit').replace(/^export .*$/gm, '') : '';
  const file = ts.createSourceFile('', shared + read(name), ts.ScriptTarget.Latest, true);
  const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.text;
  const declared = new Map(file.statements.filter(nameOf).map((node) => [nameOf(node), publicPart(node)]));
  const specifiers = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap((node) => node.exportClause.elements);
  const exported = specifiers
    .map((specifier) => specifier.name.text)
    .filter((text) => !text.startsWith('ɵ'))
    .sort();
  const reached = new Set(exported);
  const follow = (node) => {
    const reference =
      node.typeName ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    if (declared.has(reference?.text)) reached.add(reference.text);
    ts.forEachChild(node, follow);
  };
  for (const key of reached) follow(declared.get(key));
  const texts = [...reached]
    .sort()
    .map((key) => printer.printNode(ts.EmitHint.Unspecified, declared.get(key), file));
  return `${exported.map((key) => `export ${key}`).join('\n')}\n\n${texts.join('\n\n')}\n`;
}

for (const name of ENTRY_POINTS) {
  const [path, report] = [`api/${name}.txt`, reportOf(name)];
  if (process.argv.includes('--write')) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== report) {
    console.error(
      `${path} differs from the build. If the change is meant and breaks nobody, run \`npm run api\`.`,
    );
    process.exitCode = 1;
  }
}

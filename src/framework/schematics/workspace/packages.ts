import { chain, noop, Rule, Tree } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { addDependency, InstallBehavior } from '@schematics/angular/utility';
import { Report } from '../report';
import { lineEndingOf, readText } from './files';

type Manifest = Record<string, Record<string, string> | undefined>;

/** The range with which package.json lists a package, if it does. */
export function listedRangeOf(tree: Tree, name: string): string | undefined {
  const { dependencies, devDependencies } = tree.readJson('/package.json') as Manifest;
  return dependencies?.[name] ?? devDependencies?.[name];
}

/** The major and minor version that is installed, or else the lowest that is listed. It is empty if unknown. */
export function versionOf(tree: Tree, name: string): number[] {
  const installed = /"version":\s*"([^"]+)"/.exec(readText(tree, `/node_modules/${name}/package.json`))?.[1];
  const version = /\d+(\.\d+)?/.exec(installed ?? listedRangeOf(tree, name) ?? '')?.[0];
  return version?.split('.').map(Number) ?? [];
}

/** False where the version is unknown. */
export function isOlderThan(tree: Tree, name: string, major: number, minor = 0): boolean {
  const [hasMajor, hasMinor] = versionOf(tree, name);
  return hasMajor < major || (hasMajor === major && hasMinor < minor);
}

/** Lists the peers that the app does not list yet. The CDK must be of the app's own major version. */
export function addPeers(tree: Tree, usesBootstrap: boolean, report: Report): Rule {
  const [angular = 21] = versionOf(tree, '@angular/core');
  const ranges = {
    '@angular/cdk': `^${angular}.0.0`,
    '@ngx-translate/core': '^18.0.0',
    ...(usesBootstrap && { bootstrap: '^5.3.0', 'bootstrap-icons': '^1.11.0' }),
  };
  const missing = Object.entries(ranges).filter(([name]) => !listedRangeOf(tree, name));
  if (!missing.length) return noop();
  report.addChange(`Added ${missing.map(([name]) => name).join(', ')} to package.json.`);
  return chain([
    ...missing.map(([name, range]) => addDependency(name, range, { install: InstallBehavior.None })),
    restoreLayout(readText(tree, '/package.json')),
    (_tree, context) => report.waitFor(context.addTask(new NodePackageInstallTask())),
  ]);
}

/** `addDependency` writes package.json with two spaces and no last line break, whatever the file had. */
function restoreLayout(original: string): Rule {
  const indentation = /^[ \t]+(?=")/m.exec(original)?.[0] ?? '  ';
  const ending = original.slice(original.trimEnd().length);
  return (tree) => {
    const text = JSON.stringify(tree.readJson('/package.json'), null, indentation);
    tree.overwrite('/package.json', text.replaceAll('\n', lineEndingOf(original)) + ending);
  };
}

import { chain, noop, Rule, Tree } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { addDependency, InstallBehavior } from '@schematics/angular/utility';
import { Report } from '../report';
import { lineEndingOf, readText } from './files';

type PackageJson = Record<string, Record<string, string> | undefined>;

/** Returns the version range that package.json lists for a package, or `undefined` if the package is not listed. */
export function listedRangeOf(tree: Tree, name: string): string | undefined {
  const { dependencies, devDependencies } = tree.readJson('/package.json') as PackageJson;
  return dependencies?.[name] ?? devDependencies?.[name];
}

/**
 * Returns `[major, minor]` of the installed package, or else of the lowest version in its listed range. The minor is
 * missing if the range has none, and the array is empty if the version is unknown.
 */
export function versionOf(tree: Tree, name: string): number[] {
  const packageJson = readText(tree, `/node_modules/${name}/package.json`);
  const installedVersion = /"version":\s*"([^"]+)"/.exec(packageJson)?.[1];
  const versionOrRange = installedVersion ?? listedRangeOf(tree, name) ?? '';
  const majorAndMinor = /\d+(\.\d+)?/.exec(versionOrRange)?.[0];
  return majorAndMinor?.split('.').map(Number) ?? [];
}

/** Whether the app's version of a package is below `major.minor`. An unknown version does not count as older. */
export function isOlderThan(tree: Tree, name: string, major: number, minor = 0): boolean {
  const [actualMajor, actualMinor] = versionOf(tree, name);
  return actualMajor < major || (actualMajor === major && actualMinor < minor);
}

/** Adds the library's peer dependencies that package.json does not list yet, and installs them. */
export function addPeers(tree: Tree, usesBootstrap: boolean, report: Report): Rule {
  const [angularMajor = 21] = versionOf(tree, '@angular/core');
  const peers = [
    // The CDK must have the same major version as the app's Angular.
    { name: '@angular/cdk', range: `^${angularMajor}.0.0` },
    { name: '@ngx-translate/core', range: '^18.0.0' },
  ];
  if (usesBootstrap) {
    peers.push({ name: 'bootstrap', range: '^5.3.0' }, { name: 'bootstrap-icons', range: '^1.11.0' });
  }
  const missingPeers = peers.filter(({ name }) => !listedRangeOf(tree, name));
  if (!missingPeers.length) return noop();
  report.addChange(`Added ${missingPeers.map(({ name }) => name).join(', ')} to package.json.`);
  return chain([
    ...missingPeers.map(({ name, range }) => addDependency(name, range, { install: InstallBehavior.None })),
    restoreFormatting(readText(tree, '/package.json')),
    (_tree, context) => report.waitFor(context.addTask(new NodePackageInstallTask())),
  ]);
}

/**
 * Gives package.json its original indentation and line endings back. `addDependency` always writes the file with two
 * spaces and without a final line break.
 */
function restoreFormatting(originalText: string): Rule {
  const indentation = /^[ \t]+(?=")/m.exec(originalText)?.[0] ?? '  ';
  const trailingWhitespace = originalText.slice(originalText.trimEnd().length);
  return (tree) => {
    const text = JSON.stringify(tree.readJson('/package.json'), null, indentation);
    tree.overwrite('/package.json', text.replaceAll('\n', lineEndingOf(originalText)) + trailingWhitespace);
  };
}

import { Rule, SchematicsException, Tree } from '@angular-devkit/schematics';
import {
  ProjectDefinition,
  readWorkspace,
  TargetDefinition,
  updateWorkspace,
} from '@schematics/angular/utility';
import { posix } from 'node:path';
import { isFile } from './files';

/** An application as angular.json describes it. Its folders are absolute paths in the schematic's `Tree`. */
export interface Project {
  readonly name: string;
  readonly root: string;
  readonly sourceRoot: string;
  /** The folder of the app's code, usually `/src/app`. */
  readonly appFolder: string;
  readonly prefix: string;
  readonly targets: ProjectDefinition['targets'];
  /** The name of the target that builds the app for the browser, or `undefined` if no target is known to do so. */
  readonly buildTarget: string | undefined;
  /** The build target's base options, followed by the options of each of its configurations. */
  readonly buildOptions: readonly TargetOptions[];
  /** The root folders of the workspace's libraries. */
  readonly libraries: readonly string[];
  /** The workspace's other applications. */
  readonly otherApps: readonly Project[];
}

export type TargetOptions = NonNullable<TargetDefinition['options']>;

/** An entry of `fileReplacements` in angular.json, with absolute paths. */
export interface FileReplacement {
  readonly replace: string;
  readonly with: string;
}

/** Matches Angular's application builders, and third-party builders that extend them under the same names. */
const APP_BUILDER = /:(application|browser|browser-esbuild|webpack-browser)$/;

/** Finds the application called `projectName`. Without a name, the workspace must have exactly one application. */
export async function findProject(tree: Tree, projectName: string | undefined): Promise<Project> {
  if (!isFile(tree, '/angular.json')) {
    throw new SchematicsException(
      'ngx-ftui: this workspace has no angular.json, so nothing was changed. Follow "By hand" in docs/getting-started.md.',
    );
  }
  const workspace = await readWorkspace(tree);
  const definitions = [...workspace.projects].map(([name, definition]) => ({
    name,
    definition,
    type: definition.extensions['projectType'],
  }));
  const libraries = definitions.filter(({ type }) => type === 'library');
  const libraryRoots = libraries.map(({ definition }) => posix.join('/', definition.root));
  const apps = definitions
    .filter(({ type }) => type === 'application')
    .map(({ name, definition }) => toProject(name, definition, libraryRoots));

  const project = apps.find(({ name }) => (projectName ? name === projectName : apps.length === 1));
  if (!project) {
    const isLibrary = libraries.some(({ name }) => name === projectName);
    const reason = isLibrary ? ', which is a library and no application' : '';
    const appNames = apps.map(({ name }) => name).join(', ');
    throw new SchematicsException(
      `ngx-ftui: --project is ${projectName ?? 'missing'}${reason}; use one of ${appNames}.`,
    );
  }
  return { ...project, otherApps: apps.filter((app) => app !== project) };
}

function toProject(name: string, definition: ProjectDefinition, libraries: readonly string[]): Project {
  const { root, prefix, targets } = definition;
  const sourceRoot = posix.resolve('/', definition.sourceRoot ?? posix.join(root, 'src'));
  const buildTarget = findBuildTarget(targets);
  return {
    name,
    root: posix.resolve('/', root),
    sourceRoot,
    appFolder: posix.join(sourceRoot, 'app'),
    prefix: prefix || 'app',
    targets,
    buildTarget,
    buildOptions: optionSetsOf(buildTarget ? targets.get(buildTarget) : undefined),
    libraries,
    otherApps: [],
  };
}

/**
 * Finds the target that builds the app for the browser. That is `build`, unless `build` only wraps another target, as
 * it does under Native Federation. A wrapping builder would reject the option `styles`.
 */
function findBuildTarget(targets: Project['targets']): string | undefined {
  if (targets.get('build')?.options?.['styles']) return 'build';
  return ['build', ...targets.keys()].find((name) => APP_BUILDER.test(targets.get(name)?.builder ?? ''));
}

/** Returns a target's base options, followed by the options of each of its configurations. */
function optionSetsOf(target: TargetDefinition | undefined): TargetOptions[] {
  if (!target) return [];
  const configurations = Object.values(target.configurations ?? {});
  return [target.options, ...configurations].map((options) => options ?? {});
}

/** Returns the files that the build options called `optionNames` point to, across all configurations. */
export function filesInBuildOptions(project: Project, ...optionNames: string[]): string[] {
  const paths = new Set<string>();
  for (const options of project.buildOptions) {
    for (const name of optionNames) {
      const value = options[name];
      if (typeof value === 'string') paths.add(posix.join('/', value));
    }
  }
  return [...paths];
}

/** Returns the files with which the app starts, in the browser and on a server. */
export function entryPoints(project: Project): string[] {
  const configuredEntries = filesInBuildOptions(project, 'browser', 'main');
  const defaultEntry = posix.join(project.sourceRoot, 'main.ts');
  const browserEntries = configuredEntries.length ? configuredEntries : [defaultEntry];
  return [...browserEntries, ...filesInBuildOptions(project, 'server')];
}

/**
 * Returns a rule that edits the build target in angular.json. `update` receives the base options, followed by the
 * options of each configuration, and changes them in place.
 */
export function updateBuildOptions(project: Project, update: (optionSets: TargetOptions[]) => void): Rule {
  return updateWorkspace((workspace) => {
    const { name, buildTarget } = project;
    const target = buildTarget ? workspace.projects.get(name)?.targets.get(buildTarget) : undefined;
    if (!target) return;
    target.options ??= {};
    update(optionSetsOf(target));
  });
}

/** Returns the file replacements of all build configurations. */
export function fileReplacements(project: Project): FileReplacement[] {
  return project.buildOptions
    .flatMap((options) => [...((options['fileReplacements'] ?? []) as Record<string, string>[])])
    .map((entry) => ({
      replace: posix.join('/', entry['replace'] ?? entry['src']),
      with: posix.join('/', entry['with'] ?? entry['replaceWith']),
    }));
}

/** Returns the path of the app's `index.html`. */
export function indexFile(project: Project): string {
  const index = project.buildOptions[0]?.['index'] as string | { input?: string } | undefined;
  const configuredPath = typeof index === 'string' ? index : index?.input;
  return posix.join('/', configuredPath ?? `${project.sourceRoot}/index.html`);
}

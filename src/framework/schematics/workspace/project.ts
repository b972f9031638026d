import { Rule, SchematicsException, Tree } from '@angular-devkit/schematics';
import {
  ProjectDefinition,
  readWorkspace,
  TargetDefinition,
  updateWorkspace,
} from '@schematics/angular/utility';
import { posix } from 'node:path';
import { isFile } from './files';

export interface Project {
  readonly name: string;
  readonly root: string;
  readonly sourceRoot: string;
  /** The folder of the app's code. */
  readonly appFolder: string;
  readonly prefix: string;
  readonly targets: ProjectDefinition['targets'];
  /** The name of the target that builds the app for the browser, if there is one. */
  readonly buildTarget: string | undefined;
  /** The options of that target, and then those of each of its configurations. */
  readonly buildOptions: readonly TargetOptions[];
  /** The root folders of the workspace's libraries. */
  readonly libraries: readonly string[];
  /** The workspace's other applications. */
  readonly otherApps: readonly Project[];
}

export type TargetOptions = NonNullable<TargetDefinition['options']>;

/** Angular's builders of applications, and those that extend them under the same names. */
const APP_BUILDER = /:(application|browser|browser-esbuild|webpack-browser)$/;

/** The application with that name, or else the only one. */
export async function findProject(tree: Tree, wanted: string | undefined): Promise<Project> {
  if (!isFile(tree, '/angular.json'))
    throw new SchematicsException(
      'ngx-ftui: this workspace has no angular.json, so nothing was changed. Follow "By hand" in docs/getting-started.md.',
    );
  const all = [...(await readWorkspace(tree)).projects];
  const ofType = (type: string): typeof all =>
    all.filter(([, { extensions }]) => extensions['projectType'] === type);
  const libraries = ofType('library').map(([, { root }]) => posix.join('/', root));
  const apps = ofType('application').map(([name, definition]) => describe(name, definition, libraries));
  const found = apps.find(({ name }) => (wanted ? name === wanted : apps.length === 1));
  const isLibrary = ofType('library').some(([name]) => name === wanted);
  const reason = isLibrary ? ', which is a library and no application' : '';
  if (!found)
    throw new SchematicsException(
      `ngx-ftui: --project is ${wanted ?? 'missing'}${reason}; use one of ${apps.map(({ name }) => name).join(', ')}.`,
    );
  return { ...found, otherApps: apps.filter((app) => app !== found) };
}

function describe(name: string, definition: ProjectDefinition, libraries: readonly string[]): Project {
  const { root, sourceRoot = posix.join(root, 'src'), prefix, targets } = definition;
  const source = posix.resolve('/', sourceRoot);
  const buildTarget = findBuildTarget(targets);
  return {
    name,
    root: posix.resolve('/', root),
    sourceRoot: source,
    appFolder: posix.join(source, 'app'),
    prefix: prefix || 'app',
    targets,
    buildTarget,
    buildOptions: optionSetsOf(buildTarget ? targets.get(buildTarget) : undefined),
    libraries,
    otherApps: [],
  };
}

/**
 * That is `build`, unless it only wraps another target, as under Native Federation. Such a builder would reject the
 * option `styles`.
 */
function findBuildTarget(targets: Project['targets']): string | undefined {
  if (targets.get('build')?.options?.['styles']) return 'build';
  return ['build', ...targets.keys()].find((name) => APP_BUILDER.test(targets.get(name)?.builder ?? ''));
}

/** The options of a target, and then those of each of its configurations. */
function optionSetsOf(target: TargetDefinition | undefined): TargetOptions[] {
  return target
    ? [target.options, ...Object.values(target.configurations ?? {})].map((set) => set ?? {})
    : [];
}

/** The files that those build options name, in any configuration. */
export function filesInBuildOptions(project: Project, ...options: string[]): string[] {
  const values = project.buildOptions.flatMap((build) => options.map((option) => build[option]));
  const paths = values.filter((value) => typeof value === 'string').map((value) => posix.join('/', value));
  return [...new Set(paths)];
}

/** The files with which the app starts, in the browser and on a server. */
export function entryPoints(project: Project): string[] {
  const named = filesInBuildOptions(project, 'browser', 'main');
  const browser = named.length ? named : [posix.join(project.sourceRoot, 'main.ts')];
  return [...browser, ...filesInBuildOptions(project, 'server')];
}

/** A rule that changes the options of the build target and of its configurations, which `change` gets in that order. */
export function updateBuildOptions(project: Project, change: (builds: TargetOptions[]) => void): Rule {
  return updateWorkspace((workspace) => {
    const { name, buildTarget } = project;
    const target = buildTarget ? workspace.projects.get(name)?.targets.get(buildTarget) : undefined;
    if (!target) return;
    target.options ??= {};
    change(optionSetsOf(target));
  });
}

/** The files that some configuration swaps for others. */
export function fileReplacements(project: Project): { replace: string; with: string }[] {
  return project.buildOptions
    .flatMap((build) => [...((build['fileReplacements'] ?? []) as Record<string, string>[])])
    .map((entry) => ({
      replace: posix.join('/', entry['replace'] ?? entry['src']),
      with: posix.join('/', entry['with'] ?? entry['replaceWith']),
    }));
}

/** The app's `index.html`. */
export function indexFile(project: Project): string {
  const index = project.buildOptions[0]?.['index'] as string | { input?: string } | undefined;
  const given = typeof index === 'string' ? index : index?.input;
  return posix.join('/', given ?? `${project.sourceRoot}/index.html`);
}

import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { ProjectDefinition, readWorkspace, TargetDefinition } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { isFile } from './files';

export interface Project {
  readonly name: string;
  readonly root: string;
  readonly source: string;
  /** The folder of the app's code. */
  readonly app: string;
  readonly prefix: string;
  readonly targets: ProjectDefinition['targets'];
  /** The options of the build target, and then those of each of its configurations. */
  readonly builds: readonly TargetOptions[];
  /** The root folders of the workspace's libraries. */
  readonly libraries: readonly string[];
  /** The workspace's other applications. */
  readonly siblings: readonly Project[];
}

export type TargetOptions = NonNullable<TargetDefinition['options']>;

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
  if (!found)
    throw new SchematicsException(
      `ngx-ftui: --project is ${wanted ?? 'missing'}; use one of ${apps.map(({ name }) => name).join(', ')}.`,
    );
  return { ...found, siblings: apps.filter((app) => app !== found) };
}

function describe(name: string, definition: ProjectDefinition, libraries: readonly string[]): Project {
  const { root, sourceRoot = posix.join(root, 'src'), prefix, targets } = definition;
  const source = posix.resolve('/', sourceRoot);
  return {
    name,
    root: posix.resolve('/', root),
    source,
    app: posix.join(source, 'app'),
    prefix: prefix || 'app',
    targets,
    builds: optionSetsOf(targets.get('build')),
    libraries,
    siblings: [],
  };
}

/** The options of a target, and then those of each of its configurations. */
export function optionSetsOf(target: TargetDefinition | undefined): TargetOptions[] {
  return target
    ? [target.options, ...Object.values(target.configurations ?? {})].map((set) => set ?? {})
    : [];
}

/** The files that those build options name, in any configuration. */
export function buildFiles(project: Project, ...options: string[]): string[] {
  const values = project.builds.flatMap((build) => options.map((option) => build[option]));
  const paths = values.filter((value) => typeof value === 'string').map((value) => posix.join('/', value));
  return [...new Set(paths)];
}

/** The files that some configuration swaps for others. */
export function fileReplacements(project: Project): { replace: string; with: string }[] {
  return project.builds
    .flatMap((build) => [...((build['fileReplacements'] ?? []) as Record<string, string>[])])
    .map((entry) => ({
      replace: posix.join('/', entry['replace'] ?? entry['src']),
      with: posix.join('/', entry['with'] ?? entry['replaceWith']),
    }));
}

/** The app's `index.html`. */
export function indexFile(project: Project): string {
  const index = project.builds[0]?.['index'] as string | { input?: string } | undefined;
  const given = typeof index === 'string' ? index : index?.input;
  return posix.join('/', given ?? `${project.source}/index.html`);
}

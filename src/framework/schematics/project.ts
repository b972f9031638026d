import { posix } from 'node:path';
import { DirEntry, SchematicsException, Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';

export interface Project {
  readonly name: string;
  readonly source: string;
  /** The folder of the app's code. */
  readonly app: string;
  /** `source`, and those of the workspace's libraries, in which the app may be set up too. */
  readonly reach: readonly string[];
  readonly prefix: string;
  /** Whether the build has no server, so that a route with a parameter can only render in the browser. */
  readonly isStatic: boolean;
}

/** The application with that name, or else the only one. */
export async function findProject(tree: Tree, wanted: string | undefined): Promise<Project> {
  const all = [...(await readWorkspace(tree)).projects];
  const libraries = all.flatMap(([, { root, extensions }]) =>
    extensions['projectType'] === 'library' ? `/${root}` : [],
  );
  const apps = all.filter(([, { extensions }]) => extensions['projectType'] === 'application');
  const found = apps.find(([name]) => (wanted ? name === wanted : apps.length === 1));
  if (!found)
    throw new SchematicsException(
      `ngx-ftui: --project is ${wanted ?? 'missing'}; use one of ${apps.map(([name]) => name).join(', ')}.`,
    );
  const [name, { root, sourceRoot = root ? `${root}/src` : 'src', prefix = 'app', targets }] = found;
  return {
    name,
    source: `/${sourceRoot}`,
    app: `/${sourceRoot}/app`,
    reach: [`/${sourceRoot}`, ...libraries],
    prefix,
    isStatic: targets.get('build')?.options?.['outputMode'] === 'static',
  };
}

/** Text in any encoding, for searching. `readText` throws on all but UTF-8. */
export function textOf(tree: Tree, path: string): string {
  return tree.read(path)?.toString() ?? '';
}

/** The files in those folders with such a name and such a text, those nearest to the top first. Specs do not count. */
export function findFiles(
  tree: Tree,
  folders: string | readonly string[],
  name: RegExp,
  text: RegExp,
): string[] {
  const within = (folder: DirEntry): string[] => [
    ...folder.subfiles.map((file) => posix.join(folder.path, file)),
    ...folder.subdirs
      .filter((child) => child !== 'node_modules')
      .flatMap((child) => within(folder.dir(child))),
  ];
  return [folders]
    .flat()
    .flatMap((folder) => within(tree.getDir(folder)))
    .filter((path) => name.test(path) && !path.endsWith('.spec.ts') && text.test(textOf(tree, path)))
    .sort((a, b) => a.split('/').length - b.split('/').length);
}

/** The range with which package.json lists a package, if it does. */
export function rangeOf(tree: Tree, name: string): string | undefined {
  const { dependencies, devDependencies } = tree.readJson('/package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return dependencies?.[name] ?? devDependencies?.[name];
}

/** `NaN` for a package that is not listed. */
export function majorOf(tree: Tree, name: string): number {
  return Number(/\d+/.exec(rangeOf(tree, name) ?? '')?.[0]);
}

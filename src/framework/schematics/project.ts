import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';

export interface Project {
  readonly name: string;
  readonly source: string;
  /** The folder of the app's code. */
  readonly app: string;
  readonly prefix: string;
  /** Whether the build has no server, so that a route with a parameter can only render in the browser. */
  readonly isStatic: boolean;
}

/** The application with that name, or else the only one. */
export async function findProject(tree: Tree, wanted: string | undefined): Promise<Project> {
  const apps = [...(await readWorkspace(tree)).projects].filter(
    ([, { extensions }]) => extensions['projectType'] === 'application',
  );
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
    prefix,
    isStatic: targets.get('build')?.options?.['outputMode'] === 'static',
  };
}

/** The project's files with such a name and such a text, those nearest to the top first. Specs do not count. */
export function findFiles(tree: Tree, { source }: Project, name: RegExp, text: RegExp): string[] {
  const paths: string[] = [];
  tree.getDir(source).visit((path) => {
    if (name.test(path) && !/\.spec\.ts$|node_modules/.test(path) && text.test(tree.readText(path)))
      paths.push(path);
  });
  return paths.sort((a, b) => a.split('/').length - b.split('/').length);
}

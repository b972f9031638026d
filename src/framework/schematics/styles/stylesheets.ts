import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { isFile, readText } from '../workspace/files';
import { Project } from '../workspace/project';

export const STYLESHEET = /\.(s?css|sass|less)$/;

/** An entry of `styles` in angular.json. */
export type StyleEntry = string | { readonly input: string; readonly inject?: boolean };

/** The text of a stylesheet or a page, without its comments. */
export function readWithoutComments(tree: Tree, path: string): string {
  const stringOrComment = /("[^"\n]*"|'[^'\n]*'|url\([^)]*\))|\/\*[^]*?\*\/|<!--[^]*?-->|(?<!:)\/\/.*/g;
  return readText(tree, path).replace(stringOrComment, '$1');
}

/** The stylesheets of a list that every page loads. */
export function injectedStylesheets(entries: readonly StyleEntry[]): string[] {
  return entries.flatMap((entry) => {
    if (typeof entry === 'string') return entry;
    return entry.inject === false ? [] : entry.input;
  });
}

/** The injected stylesheets of the build's options, and of each configuration that lists its own. */
export function styleLists({ buildOptions }: Project): string[][] {
  return buildOptions
    .filter((build, index) => index === 0 || build['styles'])
    .map((build) => injectedStylesheets((build['styles'] ?? []) as StyleEntry[]));
}

/** What a list of stylesheets loads on every page. */
export interface LoadedStyles {
  /** The workspace's own files. */
  readonly files: readonly string[];
  /** The specifiers that lead to packages or URLs. */
  readonly external: readonly string[];
}

export function followImports(tree: Tree, project: Project, list: readonly string[]): LoadedStyles {
  const preprocessor = project.buildOptions[0]?.['stylePreprocessorOptions'] as
    { includePaths?: string[] } | undefined;
  const includePaths = [...(preprocessor?.includePaths ?? []), '/'];
  const files = new Set<string>();
  const external: string[] = [];
  const load = (specifier: string, folders: readonly string[]): void => {
    const file = folders
      .flatMap((folder) => candidatesFor(posix.join('/', folder, specifier)))
      .find((path) => !path.includes('/node_modules/') && isFile(tree, path));
    if (file) files.add(file);
    else external.push(specifier);
  };
  list.forEach((specifier) => load(specifier, ['/']));
  for (const file of files)
    for (const specifier of importsOf(readWithoutComments(tree, file)))
      load(specifier, [posix.dirname(file), ...includePaths]);
  return { files: [...files], external };
}

/** The files that Sass, Less or CSS would try for an import. */
function candidatesFor(path: string): string[] {
  const partial = posix.join(posix.dirname(path), `_${posix.basename(path)}`);
  const extensions = ['', '.scss', '.sass', '.less', '.css'];
  return [path, partial, `${path}/index`, `${path}/_index`].flatMap((stem) =>
    extensions.map((extension) => stem + extension),
  );
}

/** An import inside a rule styles only a part of the page, and does not count. */
function importsOf(rules: string): string[] {
  const statements = rules.matchAll(
    /@(?:import|use|forward)\s*(?:\([^)]*\)\s*)?((?:url\([^)]*\)|["'][^"']*["']\s*,?\s*)+)/g,
  );
  const isTopLevel = (index: number): boolean => {
    const before = rules.slice(0, index);
    return before.split('{').length === before.split('}').length;
  };
  return [...statements]
    .filter(({ index }) => isTopLevel(index))
    .flatMap(([, targets]) => targets.replaceAll('url(', '').match(/[^\s"',)]+/g) ?? []);
}

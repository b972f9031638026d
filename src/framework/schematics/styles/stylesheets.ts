import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { isFile, readText } from '../workspace/files';
import { Project, TargetOptions } from '../workspace/project';

export const STYLESHEET_EXTENSION = /\.(s?css|sass|less)$/;

/** Matches a comment, or captures a string or `url()`, whose content may look like a comment. */
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*'|url\([^)]*\))|\/\*[^]*?\*\/|<!--[^]*?-->|(?<!:)\/\/.*/g;
/** Matches `@import`, `@use` or `@forward`, and captures its list of strings and `url()`s. */
const IMPORT_STATEMENT =
  /@(?:import|use|forward)\s*(?:\([^)]*\)\s*)?((?:url\([^)]*\)|["'][^"']*["']\s*,?\s*)+)/g;

/** An entry of `styles` in angular.json. */
export type StyleEntry = string | { readonly input: string; readonly inject?: boolean };

/** Everything that a list of global stylesheets loads, including the stylesheets themselves. */
export interface LoadedStyles {
  /** The paths of the files that are in the workspace. */
  readonly files: readonly string[];
  /** The specifiers that point to packages or URLs. */
  readonly externalSpecifiers: readonly string[];
}

/** Returns the text of a stylesheet, a script or an HTML page, without its comments. */
export function readWithoutComments(tree: Tree, path: string): string {
  return readText(tree, path).replace(STRING_OR_COMMENT, '$1');
}

export function styleEntriesOf(options: TargetOptions): StyleEntry[] {
  return [...((options['styles'] ?? []) as StyleEntry[])];
}

/** Returns the paths of the entries that the build injects into every page. */
export function injectedStylesheets(entries: readonly StyleEntry[]): string[] {
  return entries
    .filter((entry) => typeof entry === 'string' || entry.inject !== false)
    .map((entry) => (typeof entry === 'string' ? entry : entry.input));
}

/** Selects the base options, which come first, and each configuration that overrides their `styles`. */
export function optionSetsWithStyles(optionSets: readonly TargetOptions[]): TargetOptions[] {
  return optionSets.filter((options, index) => index === 0 || options['styles']);
}

/** Returns one list of injected stylesheets for the base options, and one for each configuration that overrides it. */
export function styleLists(project: Project): string[][] {
  return optionSetsWithStyles(project.buildOptions).map((options) =>
    injectedStylesheets(styleEntriesOf(options)),
  );
}

/** Finds everything that the app's global stylesheets load, in any configuration. */
export function findGlobalStyles(tree: Tree, project: Project): LoadedStyles {
  return followImports(tree, project, styleLists(project).flat());
}

/** Finds everything that one list of global stylesheets loads, directly or through imports. */
export function followImports(tree: Tree, project: Project, stylesheets: readonly string[]): LoadedStyles {
  const preprocessorOptions = project.buildOptions[0]?.['stylePreprocessorOptions'] as
    { includePaths?: string[] } | undefined;
  const includePaths = [...(preprocessorOptions?.includePaths ?? []), '/'];
  const files = new Set<string>();
  const externalSpecifiers: string[] = [];

  function addImport(specifier: string, searchFolders: readonly string[]): void {
    const file = resolveImport(tree, specifier, searchFolders);
    if (file) files.add(file);
    else externalSpecifiers.push(specifier);
  }

  for (const stylesheet of stylesheets) addImport(stylesheet, ['/']);
  // The loop also visits the files that are added to the set while it runs.
  for (const file of files) {
    for (const specifier of topLevelImportsOf(readWithoutComments(tree, file))) {
      addImport(specifier, [posix.dirname(file), ...includePaths]);
    }
  }
  return { files: [...files], externalSpecifiers };
}

/** Returns the workspace file that a specifier points to, or `undefined` for a package or a URL. */
function resolveImport(tree: Tree, specifier: string, searchFolders: readonly string[]): string | undefined {
  return searchFolders
    .flatMap((folder) => candidateFilesFor(posix.join('/', folder, specifier)))
    .find((path) => !path.includes('/node_modules/') && isFile(tree, path));
}

/** Returns the files that Sass, Less or CSS would try for an import of `path`. */
function candidateFilesFor(path: string): string[] {
  const partial = posix.join(posix.dirname(path), `_${posix.basename(path)}`);
  const candidates: string[] = [];
  for (const stem of [path, partial, `${path}/index`, `${path}/_index`]) {
    for (const extension of ['', '.scss', '.sass', '.less', '.css']) candidates.push(stem + extension);
  }
  return candidates;
}

/** Returns the specifiers that a stylesheet imports. An import inside a rule is skipped: it styles only part of a page. */
function topLevelImportsOf(css: string): string[] {
  return [...css.matchAll(IMPORT_STATEMENT)]
    .filter((match) => isTopLevel(css, match.index))
    .flatMap(([, importList]) => importList.replaceAll('url(', '').match(/[^\s"',)]+/g) ?? []);
}

function isTopLevel(css: string, position: number): boolean {
  const textBefore = css.slice(0, position);
  return textBefore.split('{').length === textBefore.split('}').length;
}

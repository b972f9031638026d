import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import * as ts from 'typescript';
import { isFile, readText } from '../workspace/files';
import { entryPoints, fileReplacements, Project } from '../workspace/project';
import { appTsconfig } from '../workspace/tsconfig';

/** Parses the workspace's files that an app's entry points import, whether directly, lazily or through other files. */
export function createProgram(tree: Tree, project: Project): ts.Program {
  const { options: appOptions } = appTsconfig(tree, project);
  const replacementFiles = fileReplacements(project).map((replacement) => replacement.with);
  const options: ts.CompilerOptions = {
    ...appOptions,
    paths: { ...appOptions.paths, ...librarySourcePaths(tree, project) },
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: false,
    noLib: true,
    types: [],
  };
  return ts.createProgram([...entryPoints(project), ...replacementFiles], options, createHost(tree));
}

/** Creates a compiler host that reads from the tree, and does not resolve imports of installed packages. */
function createHost(tree: Tree): ts.CompilerHost {
  return {
    fileExists: (path) => !path.includes('/node_modules/') && isFile(tree, path),
    readFile: (path) => readText(tree, path),
    getSourceFile: (path, version) =>
      isFile(tree, path) ? ts.createSourceFile(path, readText(tree, path), version, true) : undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
}

/**
 * Returns `paths` entries that map each library's name to its source. The workspace's tsconfig maps the name to the
 * library's build output, which may not exist.
 */
function librarySourcePaths(tree: Tree, project: Project): Record<string, string[]> {
  const paths: Record<string, string[]> = {};
  for (const root of project.libraries) {
    const name = readJsonString(tree, `${root}/package.json`, 'name');
    const entryFile = readJsonString(tree, `${root}/ng-package.json`, 'entryFile') ?? 'src/public-api.ts';
    const entryPath = posix.join(root, entryFile);
    if (name && isFile(tree, entryPath)) paths[name] = [entryPath];
  }
  return paths;
}

/** Returns the first string that a JSON file holds under `key`, at any depth. */
function readJsonString(tree: Tree, path: string, key: string): string | undefined {
  return new RegExp(`"${key}":\\s*"([^"]+)"`).exec(readText(tree, path))?.[1];
}

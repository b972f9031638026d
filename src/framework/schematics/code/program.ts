import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import * as ts from 'typescript';
import { isFile, readText } from '../workspace/files';
import { entryPoints, fileReplacements, Project } from '../workspace/project';
import { appTsconfig } from '../workspace/tsconfig';

/** Parses the workspace's files that an app's entry points import, directly, lazily or through others. */
export function createProgram(tree: Tree, project: Project): ts.Program {
  const { options } = appTsconfig(tree, project);
  const host: ts.CompilerHost = {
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
  const entries = [
    ...entryPoints(project),
    ...fileReplacements(project).map((replacement) => replacement.with),
  ];
  return ts.createProgram(
    entries,
    {
      ...options,
      paths: { ...options.paths, ...librarySources(tree, project) },
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      resolveJsonModule: false,
      noLib: true,
      types: [],
    },
    host,
  );
}

/** A workspace maps the name of a library to its build, which may not exist. This maps it to its source. */
function librarySources(tree: Tree, project: Project): Record<string, string[]> {
  const valueIn = (path: string, key: string): string | undefined =>
    new RegExp(`"${key}":\\s*"([^"]+)"`).exec(readText(tree, path))?.[1];
  const sources: Record<string, string[]> = {};
  for (const root of project.libraries) {
    const name = valueIn(`${root}/package.json`, 'name');
    const entry = posix.join(root, valueIn(`${root}/ng-package.json`, 'entryFile') ?? 'src/public-api.ts');
    if (name && isFile(tree, entry)) sources[name] = [entry];
  }
  return sources;
}

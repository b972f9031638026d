import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import * as ts from 'typescript';
import { isFile, readText } from './files';
import { listedRangeOf } from './packages';
import { filesInBuildOptions, Project } from './project';

export interface Tsconfig {
  readonly options: ts.CompilerOptions;
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

/** A tsconfig with all that it extends. */
function readTsconfig(tree: Tree, path: string): Tsconfig {
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: true,
    readDirectory: () => [],
    fileExists: (file) => isFile(tree, file),
    readFile: (file) => readText(tree, file),
  };
  const { config = {} } = ts.readConfigFile(path, host.readFile);
  const { options, raw } = ts.parseJsonConfigFileContent(config, host, posix.dirname(path), undefined, path);
  return { options, files: raw.files, include: raw.include, exclude: raw.exclude };
}

export function appTsconfig(tree: Tree, project: Project): Tsconfig {
  return readTsconfig(tree, filesInBuildOptions(project, 'tsConfig')[0] ?? '/tsconfig.json');
}

function specTsconfig(tree: Tree, project: Project): Tsconfig | undefined {
  const given = project.targets.get('test')?.options?.['tsConfig'];
  const path =
    typeof given === 'string' ? posix.join('/', given) : posix.join(project.root, 'tsconfig.spec.json');
  return isFile(tree, path) ? readTsconfig(tree, path) : undefined;
}

/** Whether `import texts from './texts.json'` compiles, in the app and in its specs. */
export function canImportJson(tree: Tree, project: Project): boolean {
  const allows = ({ options }: Tsconfig): boolean => {
    const isBundled =
      options.moduleResolution === ts.ModuleResolutionKind.Bundler ||
      (options.moduleResolution === undefined && options.module === ts.ModuleKind.Preserve);
    const hasDefault = options.allowSyntheticDefaultImports ?? (options.esModuleInterop || isBundled);
    return (options.resolveJsonModule ?? isBundled) && hasDefault && !options.composite;
  };
  return [appTsconfig(tree, project), specTsconfig(tree, project)].every(
    (config) => !config || allows(config),
  );
}

/** Why a generated spec would not compile in this app, if it would not. */
export function findSpecObstacle(tree: Tree, project: Project): string | undefined {
  const { files, include = files ? [] : ['**/*'], exclude = [] } = appTsconfig(tree, project);
  const takesEveryFile = include.some((pattern) => /(\*\.ts|\*|(^|\/)[\w-]+\/?)$/.test(pattern));
  if (takesEveryFile && !exclude.some((pattern) => pattern.includes('spec')))
    return "the app's tsconfig would compile them into the app";
  const specs = specTsconfig(tree, project);
  if (!specs) return 'the app has no tsconfig for specs';
  const types =
    specs.options.types ?? ['jasmine', 'jest'].filter((name) => listedRangeOf(tree, `@types/${name}`));
  const hasGlobals = types.some((name) => /^(@types\/)?(jasmine|jest|vitest\/globals)$/.test(name));
  return hasGlobals ? undefined : 'they need the global describe and expect of Vitest, Jasmine or Jest';
}

import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import * as ts from 'typescript';
import { isFile, readText } from './files';
import { listedRangeOf } from './packages';
import { filesInBuildOptions, Project } from './project';

/** The settings of a tsconfig file, merged with those of the files that it extends. */
export interface Tsconfig {
  readonly options: ts.CompilerOptions;
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

/** Matches an `include` pattern that covers every TypeScript file of a folder, such as `src/*.ts` or `src`. */
const WHOLE_FOLDER_PATTERN = /(\*\.ts|\*|(^|\/)[\w-]+\/?)$/;
/** Matches an entry of `types` that declares the global `describe` and `expect`. */
const TEST_GLOBALS_TYPES = /^(@types\/)?(jasmine|jest|vitest\/globals)$/;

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

/** Reads the tsconfig with which the app is built. */
export function appTsconfig(tree: Tree, project: Project): Tsconfig {
  return readTsconfig(tree, filesInBuildOptions(project, 'tsConfig')[0] ?? '/tsconfig.json');
}

function specTsconfig(tree: Tree, project: Project): Tsconfig | undefined {
  const configuredPath = project.targets.get('test')?.options?.['tsConfig'];
  const defaultPath = posix.join(project.root, 'tsconfig.spec.json');
  const path = typeof configuredPath === 'string' ? posix.join('/', configuredPath) : defaultPath;
  return isFile(tree, path) ? readTsconfig(tree, path) : undefined;
}

/** Whether `import texts from './texts.json'` compiles, both in the app and in its specs. */
export function canImportJson(tree: Tree, project: Project): boolean {
  const configs = [appTsconfig(tree, project), specTsconfig(tree, project)];
  return configs.every((config) => !config || allowsJsonImports(config.options));
}

function allowsJsonImports(options: ts.CompilerOptions): boolean {
  // `module: preserve` implies bundler resolution, which turns on JSON modules and default imports.
  const usesBundlerResolution =
    options.moduleResolution === undefined
      ? options.module === ts.ModuleKind.Preserve
      : options.moduleResolution === ts.ModuleResolutionKind.Bundler;
  const resolvesJson = options.resolveJsonModule ?? usesBundlerResolution;
  const allowsDefaultImports =
    options.allowSyntheticDefaultImports ?? (options.esModuleInterop || usesBundlerResolution);
  return resolvesJson && allowsDefaultImports && !options.composite;
}

/** Returns the reason why a generated spec would not compile in this app, or `undefined` if it would compile. */
export function findSpecObstacle(tree: Tree, project: Project): string | undefined {
  if (includesSpecs(appTsconfig(tree, project))) return "the app's tsconfig would compile them into the app";
  const specConfig = specTsconfig(tree, project);
  if (!specConfig) return 'the app has no tsconfig for specs';
  const types =
    specConfig.options.types ?? ['jasmine', 'jest'].filter((name) => listedRangeOf(tree, `@types/${name}`));
  const hasTestGlobals = types.some((name) => TEST_GLOBALS_TYPES.test(name));
  return hasTestGlobals ? undefined : 'they need the global describe and expect of Vitest, Jasmine or Jest';
}

function includesSpecs(config: Tsconfig): boolean {
  const defaultInclude = config.files ? [] : ['**/*'];
  const { include = defaultInclude, exclude = [] } = config;
  const includesWholeFolder = include.some((pattern) => WHOLE_FOLDER_PATTERN.test(pattern));
  const excludesSpecs = exclude.some((pattern) => pattern.includes('spec'));
  return includesWholeFolder && !excludesSpecs;
}

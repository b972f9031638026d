import * as ts from 'typescript';
import { App } from '../app';
import { findFiles, readText } from '../workspace/files';
import { listedRangeOf } from '../workspace/packages';
import { followImports, readWithoutComments, styleLists, STYLESHEET } from './stylesheets';

/** How an app turns dark. */
export interface DarkSelectors {
  /** Each matches an ancestor of the page's content while the app is dark. */
  readonly selectors: readonly string[];
  /** The element that turns dark with the system's setting, if one does. */
  readonly system: string | undefined;
}

/** What the sources say, by kind. */
interface Sources {
  /** The stylesheets of every page. */
  readonly global: string;
  /** Those and the components' stylesheets. */
  readonly styles: string;
  /** TypeScript and templates. */
  readonly code: string;
  readonly tailwindConfig: string;
}

/** The names of a class that switches a whole theme, as against `btn-dark` or `bg-dark`. */
const THEME_CLASS =
  /^(dark|[\w-]*((dark|night)[-_]*(theme|mode|scheme|layout|version)|(theme|mode|scheme|app|palette|layout|is)[-_]*dark))$/i;
const THEME_ATTRIBUTE = '[\\w-]*(?:theme|mode|scheme)';
const SIMPLE_SELECTOR = /\.[\w-]+|\[[^\]]+\]/;

export function findDarkSelectors(app: App): DarkSelectors {
  const sources = readSources(app);
  const hasCoreUi = ['@coreui/coreui', '@coreui/coreui-pro'].some((name) => listedRangeOf(app.tree, name));
  const configured = [
    ...tailwindWay(app, sources),
    ...primeNgWay(sources),
    ...(hasCoreUi ? ["[data-coreui-theme='dark']"] : []),
  ];
  const stated = configured.filter((selector) => selector !== 'system');
  // Names are a guess, so they count only where the design system's settings name no selector.
  const found = stated.length
    ? stated
    : [...selectorsInStyles(sources), ...toggledClasses(app), ...selectorsInCode(sources)];
  const selectors = [...new Set(found.map(withSingleQuotes))];
  // An app with a switch of its own follows the system only where its rule says so, as `:root:not(.light)` does.
  const unlessChosen = /prefers-color-scheme:\s*dark\s*\)\s*{\s*((?::root|html|body)(?::not\([^)]*\))+)\s*{/;
  const follows =
    configured.includes('system') ||
    /@media[^{]*prefers-color-scheme:\s*dark\s*\)\s*{\s*(:root|html|body|:host)\b/.test(sources.styles);
  const system =
    unlessChosen.exec(sources.global)?.[1] ?? (follows && !selectors.length ? ':root' : undefined);
  return { selectors, system };
}

function readSources({ tree, project, code }: App): Sources {
  const { files } = followImports(tree, project, styleLists(project).flat());
  const global = files.map((path) => readWithoutComments(tree, path));
  const others = findFiles(tree, project.sourceRoot, STYLESHEET).map((path) =>
    readWithoutComments(tree, path),
  );
  const templates = findFiles(tree, project.sourceRoot, /\.html$/).map((path) => readText(tree, path));
  const configs = [project.root, ''].flatMap((folder) =>
    ['js', 'cjs', 'mjs', 'ts'].map((extension) =>
      readWithoutComments(tree, `${folder}/tailwind.config.${extension}`),
    ),
  );
  return {
    global: global.join('\n'),
    styles: [...global, ...others].join('\n'),
    code: [...code.files.map(({ text }) => text), ...templates].join('\n'),
    tailwindConfig: configs.join('\n'),
  };
}

/** A selector, `system`, or nothing. */
function tailwindWay({ tree }: App, { global, styles, code, tailwindConfig }: Sources): string[] {
  const variant = /@(?:custom-variant\s+dark\s*[({]|variant\s+dark\s*\()([^;]*)/.exec(global)?.[1];
  const [, mode, custom] =
    /darkMode:\s*\[?\s*["'](\w+)["'](?:\s*,\s*\[?\s*(["'].*))?/.exec(tailwindConfig) ?? [];
  if (variant) return [SIMPLE_SELECTOR.exec(variant)?.[0] ?? 'system'];
  if (mode && mode !== 'media') return [SIMPLE_SELECTOR.exec(custom ?? '')?.[0] ?? '.dark'];
  const usesVariant = /[\s"'`]dark:(bg|text)-/.test(code + styles);
  return usesVariant && listedRangeOf(tree, 'tailwindcss') ? ['system'] : [];
}

/** A selector, `system`, or nothing. */
function primeNgWay({ code }: Sources): string[] {
  if (!/providePrimeNG\([^]*?\bpreset\b/.test(code)) return [];
  if (!code.includes('darkModeSelector')) return ['system'];
  const value = /darkModeSelector:\s*(["'`])(.*?)\1/.exec(code)?.[2] ?? '';
  return value === 'system' || SIMPLE_SELECTOR.test(value) ? [value] : [];
}

function selectorsInStyles({ global, styles }: Sources): string[] {
  const attributes = styles.matchAll(
    new RegExp(`\\[(${THEME_ATTRIBUTE})=["']?([\\w-]*dark[\\w-]*)["']?\\]`, 'g'),
  );
  const classes = [
    ...global.matchAll(/(?:^|[{},;])\s*(?:html|body|:root|&)?\.([\w-]+)(?![\w(-])/gm),
    ...styles.matchAll(/:host-context\(\s*(?:html|body)?\.([\w-]+)/g),
  ];
  return [
    ...[...attributes].map(([, name, value]) => `[${name}='${value}']`),
    ...classes.filter(([, name]) => THEME_CLASS.test(name)).map(([, name]) => `.${name}`),
  ];
}

/** The theme classes that the code puts on an element, by `classList` or a `Renderer2`. */
function toggledClasses({ code }: App): string[] {
  const listCalls = ['add', 'toggle']
    .flatMap((method) => code.methodCallsOf(method))
    .filter(({ expression }) => expression.getText().includes('classList'));
  return [...listCalls, ...code.methodCallsOf('addClass')]
    .flatMap((call) => [...call.arguments])
    .flatMap((value) => (ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse] : value))
    .flatMap((value) => code.stringOf(value) ?? [])
    .filter((name) => THEME_CLASS.test(name))
    .map((name) => `.${name}`);
}

function selectorsInCode({ code }: Sources): string[] {
  const matches = (pattern: RegExp): string[] => [...code.matchAll(pattern)].map(([, name]) => name);
  const classes = [
    ...matches(/class\.([\w-]+)/g),
    ...matches(/<(?:html|body)[^>]*class="(?:[^"]*\s)?([\w-]*dark[\w-]*)/g),
  ];
  const attributes = [
    ...matches(
      new RegExp(`(?:setAttribute\\((?:[^,()]*,)?\\s*["'\`]|attr\\.)(${THEME_ATTRIBUTE})["'\`\\]]`, 'g'),
    ),
    ...matches(/dataset(?:\.|\[["'])(\w*(?:theme|mode|scheme))(?:["']\])?\s*=[^=]/gi).map(
      (key) => `data-${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    ),
  ];
  const hasDarkValue = /["'`]dark["'`]/.test(code);
  return [
    ...classes.filter((name) => THEME_CLASS.test(name)).map((name) => `.${name}`),
    ...(hasDarkValue ? attributes.map((name) => `[${name}='dark']`) : []),
  ];
}

function withSingleQuotes(selector: string): string {
  return selector.replace(/=\\?["']?([\w-]+)\\?["']?\]/, "='$1']");
}

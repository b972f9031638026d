import * as ts from 'typescript';
import { App } from '../app';
import { findFiles, readText } from '../workspace/files';
import { listedRangeOf } from '../workspace/packages';
import { findGlobalStyles, readWithoutComments, STYLESHEET_EXTENSION } from './stylesheets';

/** The CSS selectors under which an app is in dark mode. */
export interface DarkSelectors {
  /** Each of these selectors matches an ancestor of the page's content while the app is dark. */
  readonly selectors: readonly string[];
  /** The selector of the element that turns dark with the system's setting, or `undefined` if the app ignores that. */
  readonly systemSelector: string | undefined;
}

/** The text of the app's files, joined by kind. */
interface Sources {
  /** The stylesheets that every page loads. */
  readonly globalStyles: string;
  /** The global stylesheets and the components' stylesheets. */
  readonly allStyles: string;
  /** The TypeScript files and the templates. */
  readonly code: string;
  readonly tailwindConfig: string;
}

/** Takes the place of a selector for a design system that follows the system's setting. PrimeNG uses the same word. */
const FOLLOWS_SYSTEM = 'system';

/** Matches the name of a class that switches a whole theme, such as `dark-theme`, but not `btn-dark` or `bg-dark`. */
const THEME_CLASS =
  /^(dark|[\w-]*((dark|night)[-_]*(theme|mode|scheme|layout|version)|(theme|mode|scheme|app|palette|layout|is)[-_]*dark))$/i;
/** The part of a pattern that matches an attribute name such as `data-theme`. */
const THEME_ATTRIBUTE = '[\\w-]*(?:theme|mode|scheme)';
const CLASS_OR_ATTRIBUTE_SELECTOR = /\.[\w-]+|\[[^\]]+\]/;

// These patterns search stylesheets.

/** Matches a dark media query whose first rule styles the whole page or a whole component. */
const DARK_MEDIA_RULE = /@media[^{]*prefers-color-scheme:\s*dark\s*\)\s*{\s*(:root|html|body|:host)\b/;
/** Captures a selector such as `:root:not(.light)` at the start of a dark media query. */
const DARK_MEDIA_RULE_WITH_OPT_OUT =
  /prefers-color-scheme:\s*dark\s*\)\s*{\s*((?::root|html|body)(?::not\([^)]*\))+)\s*{/;
/** Captures the name and the value in `[data-theme='dark']`. */
const DARK_ATTRIBUTE_SELECTOR = new RegExp(`\\[(${THEME_ATTRIBUTE})=["']?([\\w-]*dark[\\w-]*)["']?\\]`, 'g');
/** Captures the class at the start of a selector, as in `.name` or `body.name`. */
const LEADING_CLASS = /(?:^|[{},;])\s*(?:html|body|:root|&)?\.([\w-]+)(?![\w(-])/gm;
/** Captures the class in `:host-context(.name)`. */
const HOST_CONTEXT_CLASS = /:host-context\(\s*(?:html|body)?\.([\w-]+)/g;

// These patterns search TypeScript files and templates.

/** Captures the class in `[class.name]`. */
const CLASS_BINDING = /class\.([\w-]+)/g;
/** Captures a class of `<html>` or `<body>` that has "dark" in its name. */
const DARK_ROOT_CLASS = /<(?:html|body)[^>]*class="(?:[^"]*\s)?([\w-]*dark[\w-]*)/g;
/** Captures the attribute in `setAttribute('data-theme', …)` or `[attr.data-theme]`. */
const THEME_ATTRIBUTE_WRITE = new RegExp(
  `(?:setAttribute\\((?:[^,()]*,)?\\s*["'\`]|attr\\.)(${THEME_ATTRIBUTE})["'\`\\]]`,
  'g',
);
/** Captures the key in `dataset.theme = …` or `dataset['theme'] = …`. */
const THEME_DATASET_WRITE = /dataset(?:\.|\[["'])(\w*(?:theme|mode|scheme))(?:["']\])?\s*=[^=]/gi;

// These patterns search Tailwind's settings.

/** Captures the definition in `@custom-variant dark (…)` or `@variant dark (…)`. */
const TAILWIND_DARK_VARIANT = /@(?:custom-variant\s+dark\s*[({]|variant\s+dark\s*\()([^;]*)/;
/** Captures the strategy and the optional selector in `darkMode: ['class', '.night']`. */
const TAILWIND_DARK_MODE = /darkMode:\s*\[?\s*["'](\w+)["'](?:\s*,\s*\[?\s*(["'].*))?/;

/** Works out how an app switches to dark mode, from its design system's settings or else from the names that it uses. */
export function findDarkSelectors(app: App): DarkSelectors {
  const sources = readSources(app);
  const settings = [tailwindSetting(app, sources), primeNgSetting(sources), coreUiSetting(app)].filter(
    (setting) => setting !== undefined,
  );
  const configuredSelectors = settings.filter((setting) => setting !== FOLLOWS_SYSTEM);
  // Names allow only a guess, so they are used only if no design system's settings give a selector.
  const candidates = configuredSelectors.length ? configuredSelectors : guessSelectors(app, sources);
  const selectors = [...new Set(candidates.map(withSingleQuotes))];

  // An app with a theme switch follows the system only if a rule says when, as `:root:not(.light)` does.
  const optOutSelector = DARK_MEDIA_RULE_WITH_OPT_OUT.exec(sources.globalStyles)?.[1];
  if (optOutSelector) return { selectors, systemSelector: optOutSelector };
  const hasThemeSwitch = selectors.length > 0;
  const followsSystem = settings.includes(FOLLOWS_SYSTEM) || DARK_MEDIA_RULE.test(sources.allStyles);
  return { selectors, systemSelector: followsSystem && !hasThemeSwitch ? ':root' : undefined };
}

function readSources({ tree, project, code }: App): Sources {
  const globalStyles = findGlobalStyles(tree, project).files.map((path) => readWithoutComments(tree, path));
  const sourceStyles = findFiles(tree, project.sourceRoot, STYLESHEET_EXTENSION).map((path) =>
    readWithoutComments(tree, path),
  );
  const scripts = code.files.map(({ text }) => text);
  const templates = findFiles(tree, project.sourceRoot, /\.html$/).map((path) => readText(tree, path));
  const tailwindConfigs: string[] = [];
  for (const folder of [project.root, '']) {
    for (const extension of ['js', 'cjs', 'mjs', 'ts']) {
      tailwindConfigs.push(readWithoutComments(tree, `${folder}/tailwind.config.${extension}`));
    }
  }
  return {
    globalStyles: globalStyles.join('\n'),
    allStyles: [...globalStyles, ...sourceStyles].join('\n'),
    code: [...scripts, ...templates].join('\n'),
    tailwindConfig: tailwindConfigs.join('\n'),
  };
}

/** Returns Tailwind's dark selector or `FOLLOWS_SYSTEM`, or `undefined` if the app does not use Tailwind's dark mode. */
function tailwindSetting({ tree }: App, sources: Sources): string | undefined {
  const variant = TAILWIND_DARK_VARIANT.exec(sources.globalStyles)?.[1];
  if (variant) return CLASS_OR_ATTRIBUTE_SELECTOR.exec(variant)?.[0] ?? FOLLOWS_SYSTEM;

  const darkMode = TAILWIND_DARK_MODE.exec(sources.tailwindConfig);
  if (darkMode) {
    const [, strategy, customSelector = ''] = darkMode;
    if (strategy !== 'media') return CLASS_OR_ATTRIBUTE_SELECTOR.exec(customSelector)?.[0] ?? '.dark';
  }

  const usesDarkUtilities = /[\s"'`]dark:(bg|text)-/.test(sources.code + sources.allStyles);
  return usesDarkUtilities && listedRangeOf(tree, 'tailwindcss') ? FOLLOWS_SYSTEM : undefined;
}

/** Returns PrimeNG's dark selector or `FOLLOWS_SYSTEM`, or `undefined` if its dark mode is unused or cannot be read. */
function primeNgSetting({ code }: Sources): string | undefined {
  const hasThemePreset = /providePrimeNG\([^]*?\bpreset\b/.test(code);
  if (!hasThemePreset) return undefined;
  if (!code.includes('darkModeSelector')) return FOLLOWS_SYSTEM;
  const setting = /darkModeSelector:\s*(["'`])(.*?)\1/.exec(code)?.[2] ?? '';
  return setting === FOLLOWS_SYSTEM || CLASS_OR_ATTRIBUTE_SELECTOR.test(setting) ? setting : undefined;
}

/** Returns CoreUI's dark selector, or `undefined` if the app does not use CoreUI. */
function coreUiSetting({ tree }: App): string | undefined {
  const hasCoreUi = ['@coreui/coreui', '@coreui/coreui-pro'].some((name) => listedRangeOf(tree, name));
  return hasCoreUi ? "[data-coreui-theme='dark']" : undefined;
}

/** Guesses dark selectors from the names of the classes and attributes that the app uses. */
function guessSelectors(app: App, sources: Sources): string[] {
  return [...selectorsInStyles(sources), ...toggledClassSelectors(app), ...selectorsInCode(sources)];
}

function selectorsInStyles({ globalStyles, allStyles }: Sources): string[] {
  const attributeSelectors = [...allStyles.matchAll(DARK_ATTRIBUTE_SELECTOR)].map(
    ([, name, value]) => `[${name}='${value}']`,
  );
  const classNames = [
    ...captureAll(globalStyles, LEADING_CLASS),
    ...captureAll(allStyles, HOST_CONTEXT_CLASS),
  ];
  return [...attributeSelectors, ...themeClassSelectors(classNames)];
}

/** Finds the theme classes that the code puts on an element through `classList` or a `Renderer2`. */
function toggledClassSelectors({ code }: App): string[] {
  const classListCalls = ['add', 'toggle']
    .flatMap((method) => code.methodCallsOf(method))
    .filter(({ expression }) => expression.getText().includes('classList'));
  const classNames = [...classListCalls, ...code.methodCallsOf('addClass')]
    .flatMap((call) => [...call.arguments])
    .flatMap(branchesOf)
    .map((expression) => code.stringOf(expression))
    .filter((name) => name !== undefined);
  return themeClassSelectors(classNames);
}

/** Returns both branches of a conditional expression, or else the expression itself. */
function branchesOf(expression: ts.Expression): ts.Expression[] {
  return ts.isConditionalExpression(expression) ? [expression.whenTrue, expression.whenFalse] : [expression];
}

function selectorsInCode({ code }: Sources): string[] {
  const classNames = [...captureAll(code, CLASS_BINDING), ...captureAll(code, DARK_ROOT_CLASS)];
  const classSelectors = themeClassSelectors(classNames);
  const hasDarkString = /["'`]dark["'`]/.test(code);
  if (!hasDarkString) return classSelectors;
  const attributeNames = [
    ...captureAll(code, THEME_ATTRIBUTE_WRITE),
    ...captureAll(code, THEME_DATASET_WRITE).map(datasetKeyToAttribute),
  ];
  return [...classSelectors, ...attributeNames.map((name) => `[${name}='dark']`)];
}

/** Keeps the class names that switch a theme, and turns them into selectors. */
function themeClassSelectors(classNames: readonly string[]): string[] {
  return classNames.filter((name) => THEME_CLASS.test(name)).map((name) => `.${name}`);
}

/** Returns the first capture group of each match. */
function captureAll(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map((match) => match[1]);
}

/** Turns `colorMode` into `data-color-mode`. */
function datasetKeyToAttribute(key: string): string {
  const dashedKey = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return `data-${dashedKey}`;
}

/** Writes an attribute selector's value in single quotes, so that equal selectors have equal text. */
function withSingleQuotes(selector: string): string {
  return selector.replace(/=\\?["']?([\w-]+)\\?["']?\]/, "='$1']");
}

import { Rule, SchematicsException } from '@angular-devkit/schematics';
import { App } from '../app';
import { isBlankApp } from '../root-page';
import { findFiles, readText } from '../workspace/files';
import { isOlderThan, listedRangeOf, versionOf } from '../workspace/packages';
import { indexFile, TargetOptions, updateBuildOptions } from '../workspace/project';
import {
  findGlobalStyles,
  followImports,
  injectedStylesheets,
  optionSetsWithStyles,
  readWithoutComments,
  styleEntriesOf,
  styleLists,
  STYLESHEET_EXTENSION,
} from './stylesheets';

/** Where dashboards get their styles: from Bootstrap's global CSS, or from `ngx-ftui/styles.css` alone. */
export type StyleSetup = 'bootstrap' | 'standalone';

/** A global stylesheet that one of the set-ups needs. */
interface RequiredStylesheet {
  /** The entry to add to `styles` in angular.json. */
  readonly file: string;
  /** Matches any import specifier or `<link>` tag that already loads the stylesheet. */
  readonly pattern: RegExp;
  /** The size after the build, in kB. */
  readonly size: number;
}

const BOOTSTRAP: RequiredStylesheet = {
  file: 'bootstrap/dist/css/bootstrap.min.css',
  // Only an import of the whole of Bootstrap matches, because the library needs many of its components.
  pattern: /(^~?|node_modules\/|^pkg:)bootstrap(\/(scss|dist\/css)\/bootstrap(\.rtl)?(\.min)?(\.s?css)?)?$/,
  size: 240,
};
const ICONS: RequiredStylesheet = {
  file: 'bootstrap-icons/font/bootstrap-icons.css',
  pattern: /bootstrap-icons/,
  size: 90,
};
const STANDALONE: RequiredStylesheet = {
  file: 'ngx-ftui/styles.css',
  pattern: /ngx-ftui\/(dist\/)?styles/,
  size: 90,
};

/** Packages that style an app. Some of them do so without any stylesheet. */
const DESIGN_SYSTEMS = ['@angular/material', 'tailwindcss', 'primeng', 'ng-zorro-antd', '@ionic/angular'];

/** Matches a component's `styles`, unless they are empty. */
const INLINE_STYLES = /\bstyles:\s*\[?\s*["'`]\s*[^\s"'`]/;
/** Matches a class such as `bi-table`. */
const ICON_CLASS = /["'\s.]bi-[a-z\d]/;
/** Matches a Sass setting that gives Bootstrap's CSS variables a prefix other than `bs-`. */
const CUSTOM_VARIABLE_PREFIX = /\$(variable-)?prefix\s*:(?!\s*["']?bs-)/;

/**
 * Chooses the set-up of styles. Bootstrap restyles every page, so unless the user requests it, it is chosen only for an
 * app that already loads Bootstrap or has no page yet.
 */
export function chooseStyles(app: App, requestedSetup: StyleSetup | undefined): StyleSetup {
  const version = versionOf(app.tree, 'bootstrap');
  const isBootstrapTooOld = isOlderThan(app.tree, 'bootstrap', 5, 3);
  const isBootstrapTooNew = version[0] > 5;
  if (requestedSetup === 'bootstrap' && isBootstrapTooOld) {
    throw new SchematicsException(
      `ngx-ftui: --styles is bootstrap, but the app has Bootstrap ${version.join('.')}; update it to 5.3, or use --styles=standalone.`,
    );
  }
  if (requestedSetup) return requestedSetup;
  if (isBootstrapTooOld || isBootstrapTooNew || isLoadedInEveryBuild(app, STANDALONE)) return 'standalone';
  if (isLoadedInEveryBuild(app, BOOTSTRAP)) return canUseExistingBootstrap(app) ? 'bootstrap' : 'standalone';
  return isBlankApp(app) && !hasExistingStyles(app) ? 'bootstrap' : 'standalone';
}

/**
 * Adds the set-up's missing stylesheets to angular.json, in the base build options and in each configuration that
 * overrides `styles`. The returned `size` is how many kB those stylesheets add to the build.
 */
export function addStyles(app: App, setup: StyleSetup): { rule: Rule; size: number } {
  const { project, report } = app;
  const required = setup === 'bootstrap' ? [BOOTSTRAP, ICONS] : [STANDALONE];
  const added = [...new Set(styleLists(project).flatMap((list) => findMissing(app, required, list)))];
  if (!project.buildOptions.length) {
    report.addManualStep(
      'No target in angular.json has a known builder of applications. Load this with the global styles:',
      ...required.map(({ file }) => file),
    );
  }
  if (added.length) {
    const effect = added.includes(BOOTSTRAP)
      ? 'Bootstrap styles every page.'
      : "The app's own pages stay as they are.";
    report.addChange(`Listed ${added.map(({ file }) => file).join(' and ')} in angular.json. ${effect}`);
  }
  const rule = updateBuildOptions(project, (optionSets) => {
    for (const options of optionSetsWithStyles(optionSets)) prependMissing(app, required, options);
  });
  return { rule, size: added.reduce((sum, { size }) => sum + size, 0) };
}

/** Puts the missing stylesheets first in `styles`, so that the app's styles override them. */
function prependMissing(app: App, required: readonly RequiredStylesheet[], options: TargetOptions): void {
  const entries = styleEntriesOf(options);
  const missingFiles = findMissing(app, required, injectedStylesheets(entries)).map(({ file }) => file);
  if (missingFiles.length) options['styles'] = [...missingFiles, ...entries];
}

function findMissing(
  app: App,
  required: readonly RequiredStylesheet[],
  styleList: readonly string[],
): RequiredStylesheet[] {
  return required.filter((stylesheet) => !isLoaded(app, stylesheet, styleList));
}

function isLoadedInEveryBuild(app: App, stylesheet: RequiredStylesheet): boolean {
  const lists = styleLists(app.project);
  return lists.length > 0 && lists.every((list) => isLoaded(app, stylesheet, list));
}

/** Whether a build with the global styles `styleList` loads a stylesheet, by an import or a link in `index.html`. */
function isLoaded(
  { tree, project }: App,
  stylesheet: RequiredStylesheet,
  styleList: readonly string[],
): boolean {
  const { externalSpecifiers } = followImports(tree, project, styleList);
  if (externalSpecifiers.some((specifier) => stylesheet.pattern.test(specifier))) return true;
  // A link to Bootstrap does not count, because its version is uncertain. For the other stylesheets, any version works.
  if (stylesheet === BOOTSTRAP) return false;
  const linkTags = readWithoutComments(tree, indexFile(project)).match(/<link[^>]*>/g) ?? [];
  return linkTags.some((tag) => stylesheet.pattern.test(tag));
}

/** Whether dashboards can use the Bootstrap that the app loads, without changing the app's pages. */
function canUseExistingBootstrap(app: App): boolean {
  const wouldIconsClash = !isLoadedInEveryBuild(app, ICONS) && usesIconClasses(app);
  const areIconsTooOld = isOlderThan(app.tree, 'bootstrap-icons', 1, 11);
  return !wouldIconsClash && !areIconsTooOld && !renamesBootstrapVariables(app);
}

/** Whether the app has any styling that Bootstrap could disturb. */
function hasExistingStyles({ tree, project, code }: App): boolean {
  const { files, externalSpecifiers } = findGlobalStyles(tree, project);
  if (externalSpecifiers.length > 0) return true;

  // A stylesheet that is listed with `inject: false` is a theme that the app loads by itself.
  const entries = project.buildOptions.flatMap(styleEntriesOf);
  const hasLazyTheme = injectedStylesheets(entries).length < entries.length;
  const stylesheets = [...files, ...findFiles(tree, project.sourceRoot, STYLESHEET_EXTENSION)];
  const hasRules = stylesheets.some((path) => readWithoutComments(tree, path).trim());
  const mayIndexLoadStyles = /<style|stylesheet|<script/.test(readWithoutComments(tree, indexFile(project)));
  const hasInlineStyles = code.files.some(({ text }) => INLINE_STYLES.test(text));
  const hasDesignSystem = DESIGN_SYSTEMS.some((name) => listedRangeOf(tree, name));
  return hasLazyTheme || hasRules || mayIndexLoadStyles || hasInlineStyles || hasDesignSystem;
}

/** Whether the app has a class such as `bi-table`. The icons' stylesheet would draw a glyph on each such element. */
function usesIconClasses({ tree, project, code }: App): boolean {
  const templates = findFiles(tree, project.sourceRoot, /\.html$/).map((path) => readText(tree, path));
  const scripts = code.files.map(({ text }) => text);
  return [...templates, ...scripts].some((text) => ICON_CLASS.test(text));
}

/** Whether the app changes the prefix of Bootstrap's CSS variables, which the library reads as `--bs-*`. */
function renamesBootstrapVariables({ tree, project }: App): boolean {
  const { files } = findGlobalStyles(tree, project);
  return files.some((path) => CUSTOM_VARIABLE_PREFIX.test(readWithoutComments(tree, path)));
}

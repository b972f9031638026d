import { Rule, SchematicsException } from '@angular-devkit/schematics';
import { App } from '../app';
import { isBlankApp } from '../root-page';
import { findFiles, readText } from '../workspace/files';
import { isOlderThan, listedRangeOf, versionOf } from '../workspace/packages';
import { indexFile, updateBuildOptions } from '../workspace/project';
import {
  injectedStylesheets,
  followImports,
  readWithoutComments,
  StyleEntry,
  styleLists,
  STYLESHEET,
} from './stylesheets';

export type StyleSetup = 'bootstrap' | 'standalone';

interface RequiredStylesheet {
  readonly file: string;
  /** Matches a specifier that loads it. */
  readonly sign: RegExp;
  /** In kB, as built. */
  readonly size: number;
}

/** Parts of Bootstrap are no sign of it, since the library needs many of its components. */
const BOOTSTRAP: RequiredStylesheet = {
  file: 'bootstrap/dist/css/bootstrap.min.css',
  sign: /(^~?|node_modules\/|^pkg:)bootstrap(\/(scss|dist\/css)\/bootstrap(\.rtl)?(\.min)?(\.s?css)?)?$/,
  size: 240,
};
const ICONS: RequiredStylesheet = {
  file: 'bootstrap-icons/font/bootstrap-icons.css',
  sign: /bootstrap-icons/,
  size: 90,
};
const STANDALONE: RequiredStylesheet = {
  file: 'ngx-ftui/styles.css',
  sign: /ngx-ftui\/(dist\/)?styles/,
  size: 90,
};

/** Packages that style an app, some of them with no stylesheet. */
const DESIGN_SYSTEMS = ['@angular/material', 'tailwindcss', 'primeng', 'ng-zorro-antd', '@ionic/angular'];

/** Bootstrap styles every page, so unless it is `wanted` it is chosen only where it is there or there is no page. */
export function chooseStyles(app: App, wanted: StyleSetup | undefined): StyleSetup {
  const isOld = isOlderThan(app.tree, 'bootstrap', 5, 3);
  if (wanted === 'bootstrap' && isOld)
    throw new SchematicsException(
      `ngx-ftui: --styles is bootstrap, but the app has Bootstrap ${versionOf(app.tree, 'bootstrap').join('.')}; update it to 5.3, or use --styles=standalone.`,
    );
  if (wanted) return wanted;
  const lists = styleLists(app.project);
  const isEverywhere = (sheet: RequiredStylesheet): boolean =>
    lists.length > 0 && lists.every((list) => loads(app, list, sheet));
  if (isOld || versionOf(app.tree, 'bootstrap')[0] > 5 || isEverywhere(STANDALONE)) return 'standalone';
  if (!isEverywhere(BOOTSTRAP))
    return isBlankApp(app) && !hasExistingStyles(app) ? 'bootstrap' : 'standalone';
  const iconsFit = isEverywhere(ICONS) || !usesIconClasses(app);
  const iconsAreOld = isOlderThan(app.tree, 'bootstrap-icons', 1, 11);
  return iconsFit && !iconsAreOld && !renamesVariables(app) ? 'bootstrap' : 'standalone';
}

/** Lists what is missing for that set-up, in the build's options and in each configuration with its own list. */
export function addStyles(app: App, styles: StyleSetup): { rule: Rule; size: number } {
  const { project, report } = app;
  const sheets = styles === 'bootstrap' ? [BOOTSTRAP, ICONS] : [STANDALONE];
  const missingIn = (list: readonly string[]): RequiredStylesheet[] =>
    sheets.filter((sheet) => !loads(app, list, sheet));
  const added = [...new Set(styleLists(project).flatMap(missingIn))];
  if (!project.buildOptions.length)
    report.addManualStep(
      'No target in angular.json has a known builder of applications. Load this with the global styles:',
      ...sheets.map(({ file }) => file),
    );
  if (added.length) {
    const effect = added.includes(BOOTSTRAP)
      ? 'Bootstrap styles every page.'
      : "The app's own pages stay as they are.";
    report.addChange(`Listed ${added.map(({ file }) => file).join(' and ')} in angular.json. ${effect}`);
  }
  const rule = updateBuildOptions(project, (builds) => {
    for (const [index, options] of builds.entries()) {
      if (index > 0 && !options['styles']) continue;
      const listed = (options['styles'] ?? []) as StyleEntry[];
      const missing = missingIn(injectedStylesheets(listed)).map(({ file }) => file);
      // They come first, so that the app's own styles override them.
      if (missing.length) options['styles'] = [...missing, ...listed];
    }
  });
  return { rule, size: added.reduce((sum, { size }) => sum + size, 0) };
}

function loads({ tree, project }: App, list: readonly string[], sheet: RequiredStylesheet): boolean {
  const { external } = followImports(tree, project, list);
  // A link says nothing sure of Bootstrap's version, but any copy of the other two will do.
  const links =
    sheet === BOOTSTRAP ? [] : (readWithoutComments(tree, indexFile(project)).match(/<link[^>]*>/g) ?? []);
  return [...external, ...links].some((specifier) => sheet.sign.test(specifier));
}

function hasExistingStyles({ tree, project, code }: App): boolean {
  const { files, external } = followImports(tree, project, styleLists(project).flat());
  const sheets = [...files, ...findFiles(tree, project.sourceRoot, STYLESHEET)];
  // A stylesheet that is listed with `inject: false` is a theme that the app loads by itself.
  const listed = project.buildOptions.flatMap((build) => [...((build['styles'] ?? []) as StyleEntry[])]);
  return (
    external.length > 0 ||
    injectedStylesheets(listed).length < listed.length ||
    sheets.some((path) => readWithoutComments(tree, path).trim()) ||
    /<style|stylesheet|<script/.test(readWithoutComments(tree, indexFile(project))) ||
    code.files.some(({ text }) => /\bstyles:\s*\[?\s*["'`]\s*[^\s"'`]/.test(text)) ||
    DESIGN_SYSTEMS.some((name) => listedRangeOf(tree, name))
  );
}

/** The icons' stylesheet would draw a glyph on any element with a class such as `bi-table`. */
function usesIconClasses({ tree, project, code }: App): boolean {
  const templates = findFiles(tree, project.sourceRoot, /\.html$/).map((path) => readText(tree, path));
  return [...templates, ...code.files.map(({ text }) => text)].some((text) => /["'\s.]bi-[a-z\d]/.test(text));
}

/** The library reads Bootstrap's variables as `--bs-*`. */
function renamesVariables({ tree, project }: App): boolean {
  const { files } = followImports(tree, project, styleLists(project).flat());
  return files.some((path) =>
    /\$(variable-)?prefix\s*:(?!\s*["']?bs-)/.test(readWithoutComments(tree, path)),
  );
}

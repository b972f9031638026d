import { noop, Rule } from '@angular-devkit/schematics';
import { App } from './app';
import { addRootProvider } from './root-providers';
import { writeTemplates } from './templates';
import { displayPath, findFiles, firstFreeName, isNameFreeIn, readText } from './workspace/files';
import { isOlderThan, listedRangeOf } from './workspace/packages';
import { canImportJson } from './workspace/tsconfig';

export interface TranslationStep {
  readonly rule: Rule;
  /**
   * - `skipped`: this run wrote no set-up.
   * - `written`: the set-up was written, but the user must add it to the root providers.
   * - `provided`: the set-up was written and added to the root providers.
   */
  readonly outcome: 'skipped' | 'written' | 'provided';
}

const TRANSLATION_SETUP = /provideTranslateService|TranslateModule\s*\.forRoot|withTranslator/;
const NGX_TRANSLATE_IMPORT = /from ["']@ngx-translate\//;
const OTHER_LIBRARIES = ['@jsverse/transloco', '@ngneat/transloco', 'angular-i18next', 'i18next'];

/** Sets up ngx-translate in an app that has no translation at run time. */
export function addTranslation(app: App): TranslationStep {
  const { tree, project, report } = app;
  const { appFolder } = project;
  if (usesNgxTranslate(app)) return { rule: noop(), outcome: 'skipped' };
  const usesOtherLibrary = OTHER_LIBRARIES.some((name) => listedRangeOf(tree, name));
  // The generated set-up is written for ngx-translate 17 and later.
  if (usesOtherLibrary || isOlderThan(tree, '@ngx-translate/core', 17)) {
    report.addNote('Translation is left to the app. See "Translation" in docs/theming.md.');
    return { rule: noop(), outcome: 'skipped' };
  }

  const name = firstFreeName('translations', (candidate) => isNameFreeIn(tree, appFolder, candidate));
  const modulePath = `${appFolder}/${name}`;
  // Without a JSON file, the template writes the English texts into the TypeScript file.
  const usesJsonFile = isNameFreeIn(tree, appFolder, 'i18n') && canImportJson(tree, project);
  const skippedPaths = usesJsonFile ? undefined : /\.json/;
  const rule = writeTemplates('translation', appFolder, { name, json: usesJsonFile }, skippedPaths);

  const providersFile = addRootProvider(app, 'provideTranslations', modulePath);
  if (providersFile) {
    report.addChange(
      `Set up ngx-translate in ${displayPath(modulePath)}.ts, and provided it in ${displayPath(providersFile)}.`,
    );
    return { rule, outcome: 'provided' };
  }
  report.addChange(`Wrote a set-up for ngx-translate in ${displayPath(modulePath)}.ts.`);
  report.addManualStep(
    `To translate dashboards, add this to the root providers. The import is written for a file in ${displayPath(appFolder)}:`,
    `import { provideTranslations } from './${name}';`,
    'provideTranslations(),',
  );
  return { rule, outcome: 'written' };
}

function usesNgxTranslate({ tree, project, code }: App): boolean {
  const folders = [project.sourceRoot, ...project.libraries];
  const paths = folders.flatMap((folder) => findFiles(tree, folder, /\.ts$/));
  if (paths.some((path) => TRANSLATION_SETUP.test(readText(tree, path)))) return true;
  // An app that imports ngx-translate without a visible set-up gets the set-up from an installed package.
  return code.files.some(({ text }) => TRANSLATION_SETUP.test(text) || NGX_TRANSLATE_IMPORT.test(text));
}

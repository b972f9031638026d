import { noop, Rule } from '@angular-devkit/schematics';
import { App } from './app';
import { addRootProvider } from './root-providers';
import { writeTemplates } from './templates';
import { displayPath, findFiles, firstFreeName, isNameFreeIn, readText } from './workspace/files';
import { isOlderThan, listedRangeOf } from './workspace/packages';
import { canImportJson } from './workspace/tsconfig';

export interface TranslationStep {
  readonly rule: Rule;
  /** Whether this run wrote the set-up, and whether it also put that in the root providers. */
  readonly outcome: 'skipped' | 'written' | 'provided';
}

const SET_UP = /provideTranslateService|TranslateModule\s*\.forRoot|withTranslator/;
const OTHER_LIBRARIES = ['@jsverse/transloco', '@ngneat/transloco', 'angular-i18next', 'i18next'];

/** Sets up ngx-translate in an app that has no translation at run time. */
export function addTranslation(app: App): TranslationStep {
  const { tree, project, report } = app;
  const skipped: TranslationStep = { rule: noop(), outcome: 'skipped' };
  if (usesNgxTranslate(app)) return skipped;
  // The generated set-up is written for ngx-translate 17 and later.
  if (
    OTHER_LIBRARIES.some((name) => listedRangeOf(tree, name)) ||
    isOlderThan(tree, '@ngx-translate/core', 17)
  ) {
    report.addNote('Translation is left to the app. See "Translation" in docs/theming.md.');
    return skipped;
  }
  const name = firstFreeName('translations', (candidate) => isNameFreeIn(tree, project.appFolder, candidate));
  const module = `${project.appFolder}/${name}`;
  const json = isNameFreeIn(tree, project.appFolder, 'i18n') && canImportJson(tree, project);
  const rule = writeTemplates('translation', project.appFolder, { name, json }, json ? undefined : /\.json/);
  const edited = addRootProvider(app, 'provideTranslations', module);
  if (edited)
    report.addChange(
      `Set up ngx-translate in ${displayPath(module)}.ts, and provided it in ${displayPath(edited)}.`,
    );
  else {
    report.addChange(`Wrote a set-up for ngx-translate in ${displayPath(module)}.ts.`);
    report.addManualStep(
      `To translate dashboards, add this to the root providers. The import is written for a file in ${displayPath(project.appFolder)}:`,
      `import { provideTranslations } from './${name}';`,
      'provideTranslations(),',
    );
  }
  return { rule, outcome: edited ? 'provided' : 'written' };
}

/** An app that imports it with no set-up in sight gets that from an installed package. */
function usesNgxTranslate({ tree, project, code }: App): boolean {
  const files = [project.sourceRoot, ...project.libraries].flatMap((folder) =>
    findFiles(tree, folder, /\.ts$/),
  );
  return (
    files.some((path) => SET_UP.test(readText(tree, path))) ||
    code.files.some(({ text }) => SET_UP.test(text) || /from ["']@ngx-translate\//.test(text))
  );
}

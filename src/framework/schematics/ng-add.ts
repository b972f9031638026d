import { chain, noop, Rule } from '@angular-devkit/schematics';
import { App, readApp } from './app';
import { addView, ViewStep } from './generate';
import { replacePlaceholder } from './root-page';
import { addStyles, chooseStyles, StyleSetup } from './styles/choose-styles';
import { followDarkMode } from './styles/follow-dark-mode';
import { addTranslation, TranslationStep } from './translation';
import { Growth, raiseBudgets } from './workspace/budgets';
import { findFiles, readText } from './workspace/files';
import { addPeers } from './workspace/packages';

/** The options of `ng add`, as ng-add.schema.json describes them. */
export interface NgAddOptions {
  readonly project?: string;
  readonly styles?: StyleSetup;
}

/** The most that the translation set-up adds to the first download, in kB. */
const TRANSLATION_SIZE = 30;
/**
 * The most that a view adds to the first download, in kB. Even a lazy view adds the parts of Angular and the CDK that
 * the app did not use before.
 */
const VIEW_INITIAL_SIZE = 150;
/** The most that a view adds to the lazy scripts, in kB. */
const VIEW_LAZY_SIZE = 600;

/**
 * The schematic behind `ng add ngx-ftui`. It adds peer dependencies, styles, translation and a sample view. Each step
 * skips what the app already has, so a second run changes nothing.
 */
export function ngAdd(options: NgAddOptions): Rule {
  return async (tree) => {
    const app = await readApp(tree, options.project);
    const styleSetup = chooseStyles(app, options.styles);
    const usesBootstrap = styleSetup === 'bootstrap';
    const peersRule = addPeers(tree, usesBootstrap, app.report);
    const styles = addStyles(app, styleSetup);
    if (styleSetup === 'standalone') followDarkMode(app);
    const translation = addTranslation(app);
    const sampleView = importsNgxFtui(app) ? undefined : addSampleView(app, translation);
    if (sampleView?.hasRoute) replacePlaceholder(app, usesBootstrap);
    const growth = estimateGrowth(styles.size, translation, sampleView);
    return chain([
      peersRule,
      styles.rule,
      translation.rule,
      sampleView?.rule ?? noop(),
      app.edits.apply(),
      raiseBudgets(app.project, growth, app.report),
      app.report.print(),
    ]);
  };
}

function addSampleView(app: App, translation: TranslationStep): ViewStep {
  // The generated translations turn "Counter" into "My first widget", so the user sees the same name either way.
  const widgetName = translation.outcome === 'provided' ? 'Counter' : 'My first widget';
  return addView(app, { name: 'dashboard', parentFolder: app.project.appFolder, widgetName });
}

function estimateGrowth(
  stylesSize: number,
  translation: TranslationStep,
  sampleView: ViewStep | undefined,
): Growth {
  const translationSize = translation.outcome === 'skipped' ? 0 : TRANSLATION_SIZE;
  const viewSize = sampleView ? VIEW_INITIAL_SIZE : 0;
  return {
    styles: stylesSize,
    scripts: translationSize + viewSize,
    lazyScripts: sampleView ? VIEW_LAZY_SIZE : 0,
  };
}

/** Whether any file under the app's source root, or any file that the app imports, already uses the library. */
function importsNgxFtui({ tree, project, code }: App): boolean {
  const sourceTexts = findFiles(tree, project.sourceRoot, /\.ts$/).map((path) => readText(tree, path));
  const importedTexts = code.files.map(({ text }) => text);
  return [...sourceTexts, ...importedTexts].some((text) => /from ['"]ngx-ftui['"]/.test(text));
}

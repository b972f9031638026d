import { chain, noop, Rule } from '@angular-devkit/schematics';
import { App, readApp } from './app';
import { addView } from './generate';
import { replacePlaceholder } from './root-page';
import { addStyles, chooseStyles, StyleSetup } from './styles/choose-styles';
import { followDarkMode } from './styles/follow-dark-mode';
import { addTranslation } from './translation';
import { raiseBudgets } from './workspace/budgets';
import { findFiles, readText } from './workspace/files';
import { addPeers } from './workspace/packages';

/** What each part adds to a build at most, in kB. */
const TRANSLATION_SIZE = 30;
/** A lazy view still adds to the first download: the parts of Angular and the CDK that the app did not use before. */
const VIEW_SIZE = { first: 150, lazy: 600 };

/** Each step leaves alone what the app has already, so a second run changes nothing. */
export function ngAdd(options: { readonly project?: string; readonly styles?: StyleSetup }): Rule {
  return async (tree) => {
    const app = await readApp(tree, options.project);
    const styles = chooseStyles(app, options.styles);
    const peers = addPeers(tree, styles === 'bootstrap', app.report);
    const stylesheets = addStyles(app, styles);
    if (styles === 'standalone') followDarkMode(app);
    const translation = addTranslation(app);
    // The generated translations turn "Counter" into the same words.
    const widgetName = translation.outcome === 'provided' ? 'Counter' : 'My first widget';
    const sample = usesLibrary(app)
      ? undefined
      : addView(app, { name: 'dashboard', parent: app.project.appFolder, widgetName });
    if (sample?.isRouted) replacePlaceholder(app, styles === 'bootstrap');
    const growth = {
      styles: stylesheets.size,
      scripts: (translation.outcome === 'skipped' ? 0 : TRANSLATION_SIZE) + (sample ? VIEW_SIZE.first : 0),
      lazyScripts: sample ? VIEW_SIZE.lazy : 0,
    };
    return chain([
      peers,
      stylesheets.rule,
      translation.rule,
      sample?.rule ?? noop(),
      app.edits.apply(),
      raiseBudgets(app.project, growth, app.report),
      app.report.print(),
    ]);
  };
}

function usesLibrary({ tree, project, code }: App): boolean {
  const own = findFiles(tree, project.sourceRoot, /\.ts$/).map((path) => readText(tree, path));
  return [...own, ...code.files.map(({ text }) => text)].some((text) => /from ['"]ngx-ftui['"]/.test(text));
}

import { chain, noop, Rule, Tree } from '@angular-devkit/schematics';
import { addDependency, addRootProvider, ExistingBehavior } from '@schematics/angular/utility';
import { readFileSync } from 'node:fs';
import { view, writeFiles } from './generate';
import { findFiles, findProject, majorOf, Project, rangeOf } from './project';
import { planStyles, Styles } from './styles';

/** The welcome page of `ng new`, which would push the dashboard out of sight. */
const PLACEHOLDER =
  /^(?:<!-- [* ]+ -->\s*)*<!--[* ]+The content below[^]*End of Placeholder[* ]+-->(?:\s*<!-- [* ]+ -->)*\s*/;

/** Each step leaves alone what the app has already, so a second run changes nothing. */
export function ngAdd(options: { readonly project?: string; readonly styles?: Styles }): Rule {
  return async (tree, { logger }) => {
    const project = await findProject(tree, options.project);
    const mentions = (folders: string | readonly string[], text: RegExp): boolean =>
      findFiles(tree, folders, /\.ts$/, text).length > 0;
    const { styles, rule } = await planStyles(tree, project, options.styles);
    const translates = mentions(
      project.reach,
      /provideTranslateService|TranslateModule\s*\.forRoot|withTranslator/,
    );
    // The generated set-up is written for ngx-translate 17 and later.
    const isOther =
      ['@jsverse/transloco', '@ngneat/transloco'].some((name) => rangeOf(tree, name)) ||
      majorOf(tree, '@ngx-translate/core') < 17;
    if (isOther && !translates)
      logger.info("ngx-ftui: translation is left to the app. See the manual's page on it.");
    return chain([
      addPeers(tree, styles),
      rule,
      translates || isOther ? noop() : addTranslation(project),
      mentions(project.source, /from ['"]ngx-ftui['"]/)
        ? noop()
        : chain([view({ name: 'dashboard', project: project.name }), replacePlaceholder(project, styles)]),
    ]);
  };
}

/** The CDK must be of the app's own major version. */
function addPeers(tree: Tree, styles: Styles): Rule {
  const { peerDependencies } = JSON.parse(readFileSync(`${__dirname}/../../package.json`, 'utf8'));
  const ranges: Record<string, string> = {
    ...peerDependencies,
    '@angular/cdk': `^${majorOf(tree, '@angular/core') || 21}.0.0`,
  };
  const names = [
    '@angular/cdk',
    '@ngx-translate/core',
    ...(styles === 'bootstrap' ? ['bootstrap', 'bootstrap-icons'] : []),
  ];
  return chain(
    names
      .filter((name) => !rangeOf(tree, name))
      .map((name) =>
        addDependency(name, ranges[name].replace(/.*\|\| /, ''), { existing: ExistingBehavior.Skip }),
      ),
  );
}

function addTranslation(project: Project): Rule {
  return chain([
    writeFiles('translation', project.app, {}),
    addRootProvider(
      project.name,
      ({ code, external }) => code`${external('provideTranslations', './translations')}()`,
    ),
  ]);
}

function replacePlaceholder(project: Project, styles: Styles): Rule {
  const [header, heading] =
    styles === 'bootstrap'
      ? ['class="px-3 py-2 text-bg-dark"', 'class="h6 m-0"']
      : ['style="padding: 0.5rem 1rem"', 'style="margin: 0; font-size: 1rem"'];
  return (tree) => {
    for (const path of findFiles(tree, project.source, /\/app(\.component)?\.html$/, PLACEHOLDER)) {
      const text = tree.readText(path);
      // The greeting stays, since the app's own spec looks for it.
      const greeting = /<h1>(.*?)<\/h1>/.exec(text)?.[1] ?? project.name;
      tree.overwrite(
        path,
        text.replace(PLACEHOLDER, () => `<header ${header}>\n  <h1 ${heading}>${greeting}</h1>\n</header>\n`),
      );
    }
  };
}

import { chain, noop, Rule, Tree } from '@angular-devkit/schematics';
import {
  addDependency,
  addRootProvider,
  ExistingBehavior,
  updateWorkspace,
} from '@schematics/angular/utility';
import { readFileSync } from 'node:fs';
import { view, writeFiles } from './generate';
import { findFiles, findProject, Project } from './project';

const PEERS = ['bootstrap', 'bootstrap-icons', '@ngx-translate/core'];

/** Each stylesheet, and the signs that the app has it already: listed, imported, or linked. */
const STYLES: readonly (readonly [string, RegExp])[] = [
  ['bootstrap/dist/css/bootstrap.min.css', /bootstrap(?!-icons)[@/.'"]/],
  ['bootstrap-icons/font/bootstrap-icons.css', /bootstrap-icons/],
];

/** The welcome page of `ng new`, which would push the dashboard out of sight. */
const PLACEHOLDER =
  /^(?:<!-- [* ]+ -->\s*)*<!--[* ]+The content below[^]*End of Placeholder[* ]+-->(?:\s*<!-- [* ]+ -->)*\s*/;

/** Each step leaves alone what the app has already, so a second run changes nothing. */
export function ngAdd(options: { readonly project?: string }): Rule {
  return async (tree) => {
    const project = await findProject(tree, options.project);
    const mentions = (text: RegExp): boolean => findFiles(tree, project, /\.ts$/, text).length > 0;
    const { peerDependencies } = JSON.parse(readFileSync(`${__dirname}/../../package.json`, 'utf8'));
    return chain([
      ...PEERS.filter((name) => !isListed(tree, name)).map((name) =>
        addDependency(name, peerDependencies[name], { existing: ExistingBehavior.Skip }),
      ),
      addStyles(tree, project),
      mentions(/provideTranslateService|TranslateModule\s*\.forRoot/) ? noop() : addTranslation(project),
      mentions(/from ['"]ngx-ftui['"]/)
        ? noop()
        : chain([view({ name: 'dashboard', project: project.name }), replacePlaceholder(project)]),
    ]);
  };
}

function isListed(tree: Tree, name: string): boolean {
  const { dependencies, devDependencies } = tree.readJson('/package.json') as Record<
    string,
    object | undefined
  >;
  return name in { ...dependencies, ...devDependencies };
}

function addStyles(tree: Tree, project: Project): Rule {
  return updateWorkspace((workspace) => {
    const options = workspace.projects.get(project.name)?.targets.get('build')?.options ?? {};
    const styles = (options['styles'] ?? []) as string[];
    const missing = STYLES.filter(
      ([, sign]) =>
        !sign.test(JSON.stringify(styles)) &&
        !findFiles(tree, project, /(\.(s?css|sass|less)|\/index\.html)$/, sign).length,
    );
    // First, so that the app's own styles override them.
    if (missing.length) options['styles'] = [...missing.map(([file]) => file), ...styles];
  });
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

function replacePlaceholder(project: Project): Rule {
  return (tree) => {
    for (const path of findFiles(tree, project, /\/app(\.component)?\.html$/, PLACEHOLDER)) {
      const text = tree.readText(path);
      // The greeting stays, since the app's own spec looks for it.
      const greeting = /<h1>(.*?)<\/h1>/.exec(text)?.[1] ?? project.name;
      tree.overwrite(
        path,
        text.replace(
          PLACEHOLDER,
          () => `<header class="px-3 py-2 text-bg-dark">\n  <h1 class="h6 m-0">${greeting}</h1>\n</header>\n`,
        ),
      );
    }
  };
}

import { Rule, Tree } from '@angular-devkit/schematics';
import { readWorkspace, updateWorkspace } from '@schematics/angular/utility';
import { findFiles, Project, rangeOf, textOf } from './project';

export type Styles = 'bootstrap' | 'standalone';

/** Each stylesheet, and the signs that the app has it already. Bootstrap's mixins or grid alone are no such sign. */
const BOOTSTRAP = [
  'bootstrap/dist/css/bootstrap.min.css',
  /(?<![\w-])bootstrap(\.rtl)?(\.min)?\.s?css|bootstrap\/(scss\/(bootstrap|_?root)|dist\/css\/bootstrap(\.min)?)['"]|['"]~?bootstrap['"]/,
] as const;
const ICONS = ['bootstrap-icons/font/bootstrap-icons.css', /bootstrap-icons/] as const;
const STANDALONE = ['ngx-ftui/styles.css', /ngx-ftui\/(dist\/)?styles/] as const;

/** Chooses the set-up, unless it is `wanted`, and gives the rule that lists the stylesheets that are missing for it. */
export async function planStyles(
  tree: Tree,
  project: Project,
  wanted: Styles | undefined,
): Promise<{ styles: Styles; rule: Rule }> {
  const listed = ((await readWorkspace(tree)).projects.get(project.name)?.targets.get('build')?.options?.[
    'styles'
  ] ?? []) as string[];
  const texts = findFiles(
    tree,
    project.reach,
    /(\.(s?css|sass|less)|\/index\.html)$/,
    /bootstrap|ngx-ftui/,
  ).map((path) => textOf(tree, path).replace(/\/\*[^]*?\*\/|<!--[^]*?-->|^\s*\/\/.*/gm, ''));
  const has = ([, sign]: readonly [string, RegExp]): boolean =>
    [JSON.stringify(listed), ...texts].some((text) => sign.test(text));
  const hasOther =
    has(STANDALONE) || ['@angular/material', 'tailwindcss'].some((name) => rangeOf(tree, name));
  const styles = wanted ?? (hasOther && !has(BOOTSTRAP) ? 'standalone' : 'bootstrap');
  const missing = (styles === 'standalone' ? [STANDALONE] : [BOOTSTRAP, ICONS]).filter(
    (sheet) => !has(sheet),
  );
  const rule = updateWorkspace((workspace) => {
    const build = workspace.projects.get(project.name)?.targets.get('build');
    // First, so that the app's own styles override them.
    if (build && missing.length)
      (build.options ??= {})['styles'] = [...missing.map(([file]) => file), ...listed];
  });
  return { styles, rule };
}

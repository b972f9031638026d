import { chain, Rule, SchematicsException, strings, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { App, readApp } from './app';
import { Report } from './report';
import { addRoute } from './routes/add-route';
import { findFreePath } from './routes/free-path';
import { writeTemplates } from './templates';
import { describeUrl } from './dev-server';
import { displayPath, firstFreeName, isFile, isNameFreeIn } from './workspace/files';
import { listedRangeOf } from './workspace/packages';
import { findProject, Project } from './workspace/project';
import { findSpecObstacle } from './workspace/tsconfig';

export interface GenerateOptions {
  readonly name: string;
  readonly project?: string;
  readonly skipTests?: boolean;
}

interface NewView {
  readonly name: string;
  /** The folder in which the view gets one of its own. */
  readonly parent: string;
  /** The `name` of its first widget. */
  readonly widgetName: string;
  readonly skipTests?: boolean;
}

const SPECS = /\.spec\./;

/** `fleet/PumpWidget` is `pump` in the folder `fleet`. */
function parseName(given: string): { folder: string; name: string } {
  if (!/^([\w-]+\/)*[a-z][a-z\d_ -]*$/i.test(given)) {
    throw new SchematicsException(
      `ngx-ftui: the name is "${given}"; start with a letter, and use letters, digits and dashes, as in fleet/pump.`,
    );
  }
  return {
    folder: posix.dirname(given),
    name: strings.dasherize(posix.basename(given)).replace(/(?<=.)-(widget|view)$/, ''),
  };
}

/** The templates to leave out: the specs, where they are not wanted or would not compile. */
function skippedFiles(tree: Tree, project: Project, report: Report, skipTests?: boolean): RegExp | undefined {
  if (skipTests) return SPECS;
  const obstacle = findSpecObstacle(tree, project);
  if (obstacle) report.addNote(`No specs were written, since ${obstacle}.`);
  return obstacle ? SPECS : undefined;
}

/** Writes a view with a first widget, in a folder and at a path that are free. */
export function addView(app: App, view: NewView): { rule: Rule; isRouted: boolean } {
  const { tree, project, code, report } = app;
  const { name, parent, widgetName } = view;
  const folder = posix.join(
    parent,
    firstFreeName(name, (candidate) => isNameFreeIn(tree, parent, candidate)),
  );
  report.addChange(`Wrote a view with one widget in ${displayPath(folder)}.`);
  const path = findFreePath(app, name);
  if (path !== name) report.addNote(`The app uses /${name} or may do so, so the view is at /${path}.`);
  const isRouted = addRoute(app, path, `${folder}/${name}-view`);
  report.setLastLine(describeUrl(tree, project, code, path));
  const values = {
    name,
    widgetName,
    prefix: project.prefix,
    title: strings.capitalize(name.replaceAll('-', ' ')),
    material: !!listedRangeOf(tree, '@angular/material'),
  };
  const skipped = skippedFiles(tree, project, report, view.skipTests);
  const rule = chain(
    ['view', 'widget'].map((templates) => writeTemplates(templates, folder, values, skipped)),
  );
  return { rule, isRouted };
}

export function widget(options: GenerateOptions): Rule {
  return async (tree) => {
    const project = await findProject(tree, options.project);
    const { folder, name } = parseName(options.name);
    const home = posix.join(project.appFolder, folder);
    const report = new Report();
    report.addChange(`Wrote ${strings.classify(name)}Widget in ${displayPath(home)}.`);
    const skipped = skippedFiles(tree, project, report, options.skipTests);
    return chain([writeTemplates('widget', home, { name, prefix: project.prefix }, skipped), report.print()]);
  };
}

export function view(options: GenerateOptions): Rule {
  return async (tree) => {
    const app = await readApp(tree, options.project);
    const { folder, name } = parseName(options.name);
    const parent = posix.join(app.project.appFolder, folder);
    const file = posix.join(parent, name, `${name}-view.ts`);
    if (isFile(tree, file))
      throw new SchematicsException(`ngx-ftui: ${displayPath(file)} exists already; use another name.`);
    const { rule } = addView(app, { name, parent, widgetName: 'Counter', skipTests: options.skipTests });
    return chain([rule, app.edits.apply(), app.report.print()]);
  };
}

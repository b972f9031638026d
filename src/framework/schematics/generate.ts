import { chain, Rule, SchematicsException, strings, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { App, readApp } from './app';
import { describeUrl } from './dev-server';
import { Report } from './report';
import { addRoute } from './routes/add-route';
import { findFreePath } from './routes/free-path';
import { fileExistsError, writeTemplates } from './templates';
import { displayPath, firstFreeName, isFile, isNameFreeIn } from './workspace/files';
import { listedRangeOf } from './workspace/packages';
import { findProject, Project } from './workspace/project';
import { findSpecObstacle } from './workspace/tsconfig';

/** The options of both generators, as generate.schema.json describes them. */
export interface GenerateOptions {
  readonly name: string;
  readonly project?: string;
  readonly skipTests?: boolean;
}

interface NewView {
  readonly name: string;
  /** The folder in which the view's folder is created. */
  readonly parentFolder: string;
  /** The `name` of the view's first widget. */
  readonly widgetName: string;
  readonly skipTests?: boolean;
}

export interface ViewStep {
  readonly rule: Rule;
  /** Whether the view's route was added. If not, the report asks the user to add it. */
  readonly hasRoute: boolean;
}

const SPEC_PATHS = /\.spec\./;
/** Matches any number of folders, followed by a name that starts with a letter. */
const VALID_NAME = /^([\w-]+\/)*[a-z][a-z\d_ -]*$/i;

/** The schematic behind `ng generate ngx-ftui:widget`. It writes a widget and its spec. */
export function widget(options: GenerateOptions): Rule {
  return async (tree) => {
    const project = await findProject(tree, options.project);
    const { folder, name } = parseName(options.name);
    const targetFolder = posix.join(project.appFolder, folder);
    const report = new Report();
    report.addChange(`Wrote ${strings.classify(name)}Widget in ${displayPath(targetFolder)}.`);
    const skippedPaths = chooseSkippedPaths(tree, project, report, options.skipTests);
    const variables = { name, prefix: project.prefix };
    return chain([writeTemplates('widget', targetFolder, variables, skippedPaths), report.print()]);
  };
}

/** The schematic behind `ng generate ngx-ftui:view`. It writes a view with a first widget, and adds the view's route. */
export function view(options: GenerateOptions): Rule {
  return async (tree) => {
    const app = await readApp(tree, options.project);
    const { folder, name } = parseName(options.name);
    const parentFolder = posix.join(app.project.appFolder, folder);
    const viewFile = posix.join(parentFolder, name, `${name}-view.ts`);
    if (isFile(tree, viewFile)) throw fileExistsError(viewFile);
    const { rule } = addView(app, {
      name,
      parentFolder,
      widgetName: 'Counter',
      skipTests: options.skipTests,
    });
    return chain([rule, app.edits.apply(), app.report.print()]);
  };
}

/** Writes a view with a first widget and adds its route, choosing a folder and a URL path that the app does not use. */
export function addView(app: App, { name, parentFolder, widgetName, skipTests }: NewView): ViewStep {
  const { tree, project, report } = app;
  const folderName = firstFreeName(name, (candidate) => isNameFreeIn(tree, parentFolder, candidate));
  const folder = posix.join(parentFolder, folderName);
  report.addChange(`Wrote a view with one widget in ${displayPath(folder)}.`);

  const path = findFreePath(app, name);
  if (path !== name) report.addNote(`The app uses /${name} or may do so, so the view is at /${path}.`);
  const hasRoute = addRoute(app, { path, modulePath: `${folder}/${name}-view` });
  report.setLastLine(describeUrl(app, path));

  const variables = {
    name,
    widgetName,
    prefix: project.prefix,
    title: strings.capitalize(name.replaceAll('-', ' ')),
    material: !!listedRangeOf(tree, '@angular/material'),
  };
  const skippedPaths = chooseSkippedPaths(tree, project, report, skipTests);
  const rule = chain([
    writeTemplates('view', folder, variables, skippedPaths),
    writeTemplates('widget', folder, variables, skippedPaths),
  ]);
  return { rule, hasRoute };
}

/** Splits the user's input into a folder and a dasherized name: `fleet/PumpWidget` gives `fleet` and `pump`. */
function parseName(input: string): { folder: string; name: string } {
  if (!VALID_NAME.test(input)) {
    throw new SchematicsException(
      `ngx-ftui: the name is "${input}"; start with a letter, and use letters, digits and dashes, as in fleet/pump.`,
    );
  }
  return {
    folder: posix.dirname(input),
    name: strings.dasherize(posix.basename(input)).replace(/(?<=.)-(widget|view)$/, ''),
  };
}

/**
 * Returns the pattern of the templates to skip, or `undefined` to write them all. Specs are skipped if the user asks
 * for that, or if they would not compile, in which case the report says why.
 */
function chooseSkippedPaths(
  tree: Tree,
  project: Project,
  report: Report,
  skipTests?: boolean,
): RegExp | undefined {
  if (skipTests) return SPEC_PATHS;
  const obstacle = findSpecObstacle(tree, project);
  if (!obstacle) return undefined;
  report.addNote(`No specs were written, since ${obstacle}.`);
  return SPEC_PATHS;
}

// Runs the built schematics on an `ng new` workspace in memory, which has the app "app" and the library "shared".
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { HostTree } = require('@angular-devkit/schematics');
const { SchematicTestRunner } = require('@angular-devkit/schematics/testing');

export const SRC = '/projects/app/src';
export const CONFIG = `${SRC}/app/app.config.ts`;
export const ROUTES = `${SRC}/app/app.routes.ts`;

const newRunner = () =>
  new SchematicTestRunner('ngx-ftui', `${process.cwd()}/dist/schematics/collection.json`);
/** The files of each kind of workspace, by the options of its app. */
const generated = new Map();

export function filesOf(tree) {
  const files = {};
  tree.visit((path, entry) => (files[path] = entry.content));
  return files;
}

async function generate(application) {
  const angular = (name, given, tree) =>
    newRunner().runExternalSchematic('@schematics/angular', name, given, tree);
  let tree = await angular('workspace', { name: 'apps', version: '21.2.0', newProjectRoot: 'projects' });
  tree = await angular('application', { name: 'app', ...application }, tree);
  return filesOf(await angular('library', { name: 'shared' }, tree));
}

/**
 * `application` has options for `ng generate application`. Each of `files` is a content, a function of the present
 * text, or `null` to delete it. `configure` changes the app's targets, and gets all projects as its second argument.
 */
export async function workspaceWith({ application = {}, packages = {}, files = {}, configure } = {}) {
  const key = JSON.stringify(application);
  if (!generated.has(key)) generated.set(key, await generate(application));
  const all = { ...generated.get(key) };
  const manifest = JSON.parse(all['/package.json']);
  Object.assign(manifest.dependencies, packages);
  all['/package.json'] = JSON.stringify(manifest);
  const config = JSON.parse(all['/angular.json']);
  configure?.(config.projects.app.architect, config.projects);
  all['/angular.json'] = JSON.stringify(config, null, 2);
  for (const [path, content] of Object.entries(files))
    all[path] = typeof content === 'function' ? content(all[path].toString()) : content;
  const tree = new HostTree();
  for (const [path, content] of Object.entries(all)) if (content !== null) tree.create(path, content);
  return tree;
}

/** Runs a schematic, and tells what it printed and which of the files that were there it changed. */
export async function runOn(given, schematic, options = {}) {
  const before = filesOf(given);
  const runner = newRunner();
  const messages = [];
  runner.logger.subscribe(({ message }) => messages.push(message));
  const tree = await runner.runSchematic(schematic, { project: 'app', ...options }, given);
  // The runner only lists the tasks. Installing packages is left out.
  for (const { options: task } of runner.tasks.filter(({ name }) => name === 'run-schematic'))
    await runner.runSchematic(task.name, task.options);
  const after = filesOf(tree);
  return {
    tree,
    output: messages.join('\n'),
    changed: Object.keys(before).filter((path) => !before[path].equals(after[path])),
    created: Object.keys(after).filter((path) => !(path in before)),
    text: (path) => after[path].toString(),
    build: tree.readJson('/angular.json').projects.app.architect.build,
    listed: tree.readJson('/package.json').dependencies,
  };
}

export async function add(given = {}) {
  return runOn(await workspaceWith(given), 'ng-add', given.options);
}

/** The file app.routes.ts with those routes, after any other statements. */
export function routesFile(list, statements = '') {
  return { [ROUTES]: `${statements}\nexport const routes: Routes = [${list}];` };
}

/** The file app.config.ts with those providers, after any other statements. */
export function configFile(providers, statements = '') {
  return {
    [CONFIG]: `import { provideRouter } from '@angular/router';\n${statements}\nexport const appConfig = { providers: [${providers}] };`,
  };
}

/** A second app, whose entry point has that code. */
export function withSibling(main) {
  return {
    files: { '/projects/other/src/main.ts': main },
    configure: (_, projects) => {
      const options = { browser: 'projects/other/src/main.ts', tsConfig: 'tsconfig.json' };
      const build = { builder: '@angular/build:application', options };
      projects.other = { projectType: 'application', root: 'projects/other', architect: { build } };
    },
  };
}

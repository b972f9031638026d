import {
  apply,
  applyTemplates,
  chain,
  filter,
  mergeWith,
  move,
  Rule,
  SchematicsException,
  strings,
  url,
} from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { findProject, rangeOf } from './project';
import { addRoute } from './routes';

export interface GenerateOptions {
  readonly name: string;
  readonly project?: string;
  readonly skipTests?: boolean;
}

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

export function writeFiles(templates: string, folder: string, values: object, skipTests = false): Rule {
  const wanted = filter((path) => !(skipTests && path.includes('.spec.')));
  return mergeWith(
    apply(url(`./files/${templates}`), [wanted, applyTemplates({ ...strings, ...values }), move(folder)]),
  );
}

const titleOf = (name: string): string => strings.capitalize(name.replaceAll('-', ' '));

export function widget(options: GenerateOptions): Rule {
  return async (tree) => {
    const { app, prefix } = await findProject(tree, options.project);
    const { folder, name } = parseName(options.name);
    return writeFiles(
      'widget',
      posix.join(app, folder),
      { name, prefix: prefix || 'app' },
      options.skipTests,
    );
  };
}

export function view(options: GenerateOptions): Rule {
  return async (tree) => {
    const project = await findProject(tree, options.project);
    const { folder, name } = parseName(options.name);
    const home = posix.join(project.app, folder, name);
    return chain([
      writeFiles(
        'view',
        home,
        { name, title: titleOf(name), material: !!rangeOf(tree, '@angular/material') },
        options.skipTests,
      ),
      widget({ ...options, name: posix.join(folder, name, name) }),
      addRoute(project, name, `${home}/${name}-view`),
    ]);
  };
}

import {
  apply,
  applyTemplates,
  filter,
  forEach,
  mergeWith,
  move,
  Rule,
  SchematicsException,
  strings,
  url,
} from '@angular-devkit/schematics';
import { displayPath } from './workspace/files';

/** Writes a folder of `files/`, but for the templates whose path matches `skipped`. It never overwrites a file. */
export function writeTemplates(templates: string, folder: string, values: object, skipped?: RegExp): Rule {
  return (tree) =>
    mergeWith(
      apply(url(`./files/${templates}`), [
        filter((path) => !skipped?.test(path)),
        applyTemplates({ ...strings, ...values }),
        move(folder),
        forEach((file) => {
          if (tree.exists(file.path))
            throw new SchematicsException(
              `ngx-ftui: ${displayPath(file.path)} exists already; use another name.`,
            );
          return file;
        }),
      ]),
    );
}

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
  Tree,
  url,
} from '@angular-devkit/schematics';
import { displayPath } from './workspace/files';

/**
 * Renders the templates in `files/<templateFolder>` into `targetFolder`, except those whose path matches
 * `skippedPaths`. The rule throws instead of overwriting a file.
 */
export function writeTemplates(
  templateFolder: string,
  targetFolder: string,
  variables: object,
  skippedPaths?: RegExp,
): Rule {
  return (tree) => {
    const files = apply(url(`./files/${templateFolder}`), [
      filter((path) => !skippedPaths?.test(path)),
      applyTemplates({ ...strings, ...variables }),
      move(targetFolder),
      rejectExistingFiles(tree),
    ]);
    return mergeWith(files);
  };
}

function rejectExistingFiles(workspace: Tree): Rule {
  return forEach((file) => {
    if (workspace.exists(file.path)) throw fileExistsError(file.path);
    return file;
  });
}

export function fileExistsError(path: string): SchematicsException {
  return new SchematicsException(`ngx-ftui: ${displayPath(path)} exists already; use another name.`);
}

import { DirEntry, Tree } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';

/** Latin-1 maps each byte to one character, so text in any other encoding is written back as it was. */
export function encodingOf(content: Buffer): BufferEncoding {
  return isUtf8(content) ? 'utf8' : 'latin1';
}

export function lineEndingOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

export function isFile(tree: Tree, path: string): boolean {
  try {
    return tree.get(path) !== null;
  } catch {
    // The tree throws for a folder, and for a path outside the workspace.
    return false;
  }
}

/** A file's text, with its byte order mark. It is empty if there is no such file. */
export function readText(tree: Tree, path: string): string {
  const content = isFile(tree, path) ? tree.read(path) : null;
  return content?.toString(encodingOf(content)) ?? '';
}

/** The files in a folder, at any depth, whose path matches. Specs and installed packages do not count. */
export function findFiles(tree: Tree, folder: string, pattern: RegExp): string[] {
  const within = (entry: DirEntry): string[] => [
    ...entry.subfiles.map((file) => posix.join(entry.path, file)),
    ...entry.subdirs
      .filter((child) => child !== 'node_modules' && !child.startsWith('.'))
      .flatMap((child) => within(entry.dir(child))),
  ];
  return within(tree.getDir(folder)).filter((path) => pattern.test(path) && !path.endsWith('.spec.ts'));
}

/** Whether a folder has no file or folder of that name, with any extension and in any letter case. */
export function isNameFreeIn(tree: Tree, folder: string, name: string): boolean {
  const { subfiles, subdirs } = tree.getDir(folder);
  return [...subfiles, ...subdirs].every((entry) => posix.parse(entry).name.toLowerCase() !== name);
}

/** The first of `name`, `ftui-name`, `ftui-name-2` and so on that is free. */
export function firstFreeName(name: string, isFree: (candidate: string) => boolean): string {
  let candidate = name;
  for (let attempt = 1; !isFree(candidate); attempt++)
    candidate = attempt === 1 ? `ftui-${name}` : `ftui-${name}-${attempt}`;
  return candidate;
}

/** The specifier with which the file `from` imports the module `to`. */
export function importPath(from: string, to: string): string {
  const relative = posix.relative(posix.dirname(from), to);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** A path as people write it: from the top of the workspace, with no slash in front. */
export function displayPath(path: string): string {
  return path.replace(/^\//, '');
}

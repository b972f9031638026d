import { DirEntry, Tree } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';

/**
 * The encoding in which to read and write a file. Content that is not UTF-8 counts as Latin-1, which maps each byte to
 * one character, so text in any other encoding is written back unchanged.
 */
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

/** Returns a file's text, including its byte order mark, or an empty string if the file does not exist. */
export function readText(tree: Tree, path: string): string {
  const content = isFile(tree, path) ? tree.read(path) : null;
  return content?.toString(encodingOf(content)) ?? '';
}

/**
 * Finds the files under a folder, at any depth, whose path matches `pattern`. Specs, installed packages and hidden
 * folders are skipped.
 */
export function findFiles(tree: Tree, folder: string, pattern: RegExp): string[] {
  return listFiles(tree.getDir(folder)).filter((path) => pattern.test(path) && !path.endsWith('.spec.ts'));
}

function listFiles(folder: DirEntry): string[] {
  const files = folder.subfiles.map((name) => posix.join(folder.path, name));
  const subfolders = folder.subdirs.filter((name) => name !== 'node_modules' && !name.startsWith('.'));
  return [...files, ...subfolders.flatMap((name) => listFiles(folder.dir(name)))];
}

/** Whether `folder` has no file or subfolder called `name`, with any extension and in any letter case. */
export function isNameFreeIn(tree: Tree, folder: string, name: string): boolean {
  const { subfiles, subdirs } = tree.getDir(folder);
  return [...subfiles, ...subdirs].every((entry) => posix.parse(entry).name.toLowerCase() !== name);
}

/** Tries `name`, `ftui-name`, `ftui-name-2` and so on, and returns the first candidate that is free. */
export function firstFreeName(name: string, isFree: (candidate: string) => boolean): string {
  let candidate = name;
  for (let attempt = 1; !isFree(candidate); attempt++) {
    candidate = attempt === 1 ? `ftui-${name}` : `ftui-${name}-${attempt}`;
  }
  return candidate;
}

/** The relative specifier with which `importingFile` imports the module at `modulePath`. */
export function importPath(importingFile: string, modulePath: string): string {
  const relative = posix.relative(posix.dirname(importingFile), modulePath);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** Formats a path for a message: relative to the workspace's root, with no leading slash. */
export function displayPath(path: string): string {
  return path.replace(/^\//, '');
}

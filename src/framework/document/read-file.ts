import { MAX_DEPTH, MAX_FILE_BYTES, MAX_LAYOUTS, MAX_WIDGETS } from '../values/limits';
import { decodeUnicode } from './decode';
import { FORMAT } from './document';
import { Edit, Edits, mergeEdits, NO_EDITS } from './edits';
import { migrate } from './migrate';
import { isEdit } from './read-document';

export type FileErrorLabel =
  | 'fileTooLarge'
  | 'fileEncoding'
  | 'fileNotJson'
  | 'fileForeign'
  | 'fileNewer'
  | 'fileDamaged'
  | 'fileTooDeep';

/**
 * Says why a file was refused. `label` names the label to show to the user, and `values` fill that label's
 * placeholders.
 */
export class FileError extends Error {
  constructor(
    readonly label: FileErrorLabel,
    message: string,
    readonly values: Readonly<Record<string, string | number>> = {},
  ) {
    super(`ngx-ftui: ${message}`);
  }
}

/**
 * Reads the edits in an exported file. Unlike a stored document, a file is accepted whole or not at all: any error
 * rejects with a `FileError`.
 *
 * @param subject What error messages call the file.
 */
export async function readFile(file: string | Blob, subject: string): Promise<Edits> {
  if (typeof file !== 'string' && !(file instanceof Blob)) {
    throw new FileError('fileForeign', `${subject} is neither text nor a Blob; give what export() returned.`);
  }
  const size = typeof file === 'string' ? file.length : file.size;
  if (size > MAX_FILE_BYTES) throw tooLargeError(subject);
  const text = typeof file === 'string' ? file : decodeUnicode(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined) {
    throw new FileError('fileEncoding', `${subject} is not UTF-8 or UTF-16 text; save it as UTF-8.`);
  }

  const entries = parseEntries(text, subject);
  assertValidEntries(entries, subject);
  const edits = mergeEdits(NO_EDITS, entries);
  // A layout's own fields take one key beside those of its widgets.
  const hasOversizedLayout = [...edits.values()].some((layoutEdits) => layoutEdits.size > MAX_WIDGETS + 1);
  if (edits.size > MAX_LAYOUTS || hasOversizedLayout) throw tooLargeError(subject);
  return edits;
}

/** Returns a file's entries in the current format, not yet checked. */
function parseEntries(text: string, subject: string): readonly unknown[] {
  let data: unknown;
  try {
    // `trim` also removes a byte order mark.
    data = JSON.parse(text.trim());
  } catch (error) {
    const cause = (error as Error).message;
    throw new FileError('fileNotJson', `${subject} is cut off or is not JSON (${cause}); export it again.`);
  }
  const migrated = migrate(data);
  if (migrated.error === 'newer') {
    throw new FileError(
      'fileNewer',
      `${subject} has format ${migrated.format}, from a newer version; this one reads format ${FORMAT}.`,
    );
  }
  if (migrated.error)
    throw new FileError('fileForeign', `${subject} is JSON, but not an exported dashboard.`);
  return migrated.entries;
}

function assertValidEntries(
  entries: readonly unknown[],
  subject: string,
): asserts entries is readonly Edit[] {
  const index = entries.findIndex((entry) => !isEdit(entry));
  if (index < 0) return;
  // The entry itself is one level around its value.
  if (isDeeperThan(entries[index], MAX_DEPTH + 1)) {
    const message = `${subject} nests more than ${MAX_DEPTH} levels in edits[${index}].`;
    throw new FileError('fileTooDeep', message, { max: MAX_DEPTH });
  }
  const message = `${subject} has an invalid entry, edits[${index}]; correct or remove it.`;
  throw new FileError('fileDamaged', message, { number: index + 1 });
}

function tooLargeError(subject: string): FileError {
  const megabytes = MAX_FILE_BYTES / 1e6;
  return new FileError(
    'fileTooLarge',
    `${subject} is too large; the limits are ${megabytes} MB, ${MAX_LAYOUTS} layouts and ${MAX_WIDGETS} widgets in each.`,
    { megabytes, layouts: MAX_LAYOUTS, widgets: MAX_WIDGETS },
  );
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(part, levels - 1));
}

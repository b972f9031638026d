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

/** Why a file was refused. `fault` names the label for the user, and `values` fill it. */
export class FileError extends Error {
  constructor(
    readonly fault: FileErrorLabel,
    message: string,
    readonly values: Readonly<Record<string, string | number>> = {},
  ) {
    super(`ngx-ftui: ${message}`);
  }
}

/** The edits in an exported file. Unlike a stored document, it is taken whole or not at all. */
export async function readFile(file: string | Blob, place: string): Promise<Edits> {
  const throwError = (fault: FileErrorLabel, cause: string, values?: FileError['values']): never => {
    throw new FileError(fault, `${place} ${cause}.`, values);
  };
  const limits = { megabytes: MAX_FILE_BYTES / 1e6, layouts: MAX_LAYOUTS, widgets: MAX_WIDGETS };
  const tooLarge = (): never =>
    throwError(
      'fileTooLarge',
      `is too large; the limits are ${limits.megabytes} MB, ${MAX_LAYOUTS} layouts and ${MAX_WIDGETS} widgets in each`,
      limits,
    );

  if (typeof file !== 'string' && !(file instanceof Blob))
    throwError('fileForeign', 'is neither text nor a Blob; give what export() returned');
  if ((typeof file === 'string' ? file.length : file.size) > MAX_FILE_BYTES) tooLarge();
  const text = typeof file === 'string' ? file : decodeUnicode(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined) return throwError('fileEncoding', 'is not UTF-8 or UTF-16 text; save it as UTF-8');
  let data: unknown;
  try {
    // `trim` takes a byte order mark along.
    data = JSON.parse(text.trim());
  } catch (error) {
    throwError('fileNotJson', `is cut off or is not JSON (${(error as Error).message}); export it again`);
  }
  const opened = migrate(data);
  if (opened.error === 'newer')
    throwError(
      'fileNewer',
      `has format ${opened.format}, from a newer version; this one reads format ${FORMAT}`,
    );
  if (opened.error) return throwError('fileForeign', 'is JSON, but not an exported dashboard');
  const { entries } = opened;
  const bad = entries.findIndex((entry) => !isEdit(entry));
  if (bad >= 0) {
    if (isDeeperThan(entries[bad], MAX_DEPTH + 1))
      throwError('fileTooDeep', `nests more than ${MAX_DEPTH} levels in edits[${bad}]`, { max: MAX_DEPTH });
    throwError('fileDamaged', `has an invalid entry, edits[${bad}]; correct or remove it`, {
      number: bad + 1,
    });
  }
  const edits = mergeEdits(NO_EDITS, entries as Edit[]);
  if (edits.size > MAX_LAYOUTS || [...edits.values()].some((layout) => layout.size > MAX_WIDGETS + 1))
    tooLarge();
  return edits;
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(part, levels - 1));
}

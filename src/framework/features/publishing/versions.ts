import { FORMAT } from '../../document/document';
import { Edits, listEdits, mergeEdits, NO_EDITS } from '../../document/edits';
import { readDocument } from '../../document/read-document';
import { isRecord } from '../../values/json';

export const MAX_VERSIONS = 20;
/** A `Date` cannot hold times much further from 1970 than this many milliseconds. */
const MAX_TIME = 8e15;

/** One published state of a view. */
export interface Version {
  /** Versions are numbered from 1. */
  readonly number: number;
  /** When the version was published, in milliseconds by the publisher's clock. */
  readonly time: number;
  readonly note: string;
  /** A unique id. It lets a publisher recognise its own version if the response to its save was lost. */
  readonly id: string;
  readonly edits: Edits;
}

/**
 * Returns the text of a published document. That is a saved document with an extra list of `versions`, newest first. The
 * newest version's edits are the document's own `edits`, so its entry in the list does not repeat them.
 */
export function writeVersions(versions: readonly Version[]): string {
  const [newest] = versions;
  const entries = versions.map(({ edits, ...details }, index) =>
    index === 0 ? details : { ...details, edits: listEdits(edits) },
  );
  return JSON.stringify({
    format: FORMAT,
    revision: newest.number,
    edits: listEdits(newest.edits),
    versions: entries,
  });
}

/**
 * Reads the versions in a published document, newest first, or returns why the document cannot be read. An earlier version
 * that cannot be read is left out. A document with no list of versions, such as an exported file, is a single version.
 */
export function readVersions(text: string): Version[] | 'damaged' | 'newer' {
  const newest = readDocument(text);
  if (newest.error) return newest.error;
  const { format, versions: list } = JSON.parse(text) as Record<string, unknown>;
  const entries: unknown[] = Array.isArray(list) && list.length ? list : [{}];

  const versions: Version[] = [];
  for (const [index, entry] of entries.entries()) {
    const details: Record<string, unknown> = isRecord(entry) ? entry : {};
    const { number, time, note, id, edits } = details;
    const content = index === 0 ? newest : readDocument(JSON.stringify({ format, edits }));
    if (content.error) continue;
    versions.push({
      number: Number.isSafeInteger(number) ? (number as number) : Math.max(newest.revision - index, 1),
      time: typeof time === 'number' && Math.abs(time) < MAX_TIME ? time : 0,
      note: typeof note === 'string' ? note : '',
      id: typeof id === 'string' ? id : '',
      edits: mergeEdits(NO_EDITS, content.edits),
    });
  }
  return versions;
}

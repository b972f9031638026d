import { FORMAT } from '../../document/document';
import { Edits, listEdits, mergeEdits, NO_EDITS } from '../../document/edits';
import { readDocument } from '../../document/read-document';
import { isRecord } from '../../values/json';

const MAX_VERSIONS = 20;

/** One published state of a view. */
export interface Version {
  /** From 1. */
  readonly number: number;
  /** By the publisher's clock. */
  readonly time: number;
  readonly note: string;
  /** Lets a publisher know its own, when the answer to its save was lost. */
  readonly id: string;
  readonly edits: Edits;
}

/** A published document is a saved one, with the list of `versions`, newest first. The first one's edits are the document's. */
export function writeVersions(all: readonly Version[]): string {
  const versions = all
    .slice(0, MAX_VERSIONS)
    .map(({ edits, ...version }, index) => ({ ...version, ...(index && { edits: listEdits(edits) }) }));
  return JSON.stringify({
    format: FORMAT,
    revision: all[0].number,
    edits: listEdits(all[0].edits),
    versions,
  });
}

/** An earlier version that cannot be read is left out. Any exported file counts as a first version. */
export function readVersions(text: string): Version[] | 'damaged' | 'newer' {
  const { edits, fault, revision } = readDocument(text);
  if (fault) return fault;
  const { format, versions } = JSON.parse(text) as Record<string, unknown>;
  const entries: unknown[] = Array.isArray(versions) && versions.length ? versions : [{}];
  return entries.flatMap((entry, index): Version[] => {
    const { number, time, note, id, edits: own } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
    const read = index ? readDocument(JSON.stringify({ format, edits: own })) : { edits, fault };
    if (read.fault) return [];
    return [
      {
        number: Number.isSafeInteger(number) ? (number as number) : Math.max(revision - index, 1),
        time: typeof time === 'number' && Math.abs(time) < 8e15 ? time : 0,
        note: typeof note === 'string' ? note : '',
        id: typeof id === 'string' ? id : '',
        edits: mergeEdits(NO_EDITS, read.edits),
      },
    ];
  });
}

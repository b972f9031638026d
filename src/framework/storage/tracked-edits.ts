import { computed, Signal, signal } from '@angular/core';
import { writeDocument } from '../document/document';
import {
  Edit,
  Edits,
  fieldOf,
  latestOf,
  listEdits,
  mergeEdits,
  missingFrom,
  NO_EDITS,
} from '../document/edits';
import { withoutOldTombstones } from '../document/prune';
import { readDocument, ReadResult } from '../document/read-document';
import { Outbox } from './remote-storage';

/** For how long after a save each load checks whether a simultaneous save by another tab has overwritten it. */
const RACE_MS = 30_000;

/** What one save sends to the storage. */
interface SaveContent {
  readonly text: string;
  /** All edits at the start of the save. */
  readonly all: Edits;
  /** The edits in `text`: all but the old tombstones. */
  readonly pruned: readonly Edit[];
  /** The edits that are saved for the first time. */
  readonly unsaved: readonly Edit[];
}

interface RecentSave {
  readonly edits: readonly Edit[];
  readonly at: number;
}

/** A document's edits by where they are: in the storage, unsaved in another tab, or unsaved in this tab. */
export class TrackedEdits {
  /** `null` if the storage has no document, and `undefined` until a load has succeeded. */
  readonly #stored = signal<Edits | null | undefined>(undefined);
  /** The edits that other tabs have announced. Those tabs see to saving them. */
  readonly #announced = signal<readonly Edit[]>([]);
  readonly #unsaved = signal<readonly Edit[]>([]);
  /** The edits that show while the storage has no document. They go into the first save. */
  readonly initial = signal(NO_EDITS);

  /** Whether the outbox has all unsaved edits. */
  readonly isInOutbox = signal(false);

  readonly loaded: Signal<boolean> = computed(() => this.#stored() !== undefined);
  readonly all: Signal<Edits> = computed(() => {
    const base = this.#stored() ?? (this.loaded() ? this.initial() : NO_EDITS);
    return mergeEdits(base, [...this.#announced(), ...this.#unsaved()]);
  });

  /** The count of saves that is written into the document's text. It is not the storage's revision token. */
  #revision = 0;
  #recentSaves: readonly RecentSave[] = [];

  /**
   * The `outbox` mirrors the unsaved edits, so that they outlive the tab. `isAtomic` says whether the storage's
   * compare-and-set is known to hold between tabs, as that of a server does and that of localStorage does not.
   */
  constructor(
    private readonly outbox: Outbox | undefined,
    private readonly isAtomic: boolean,
    private readonly onUnsavedChange: () => void,
  ) {}

  hasUnsaved(): boolean {
    return this.#unsaved().length > 0;
  }

  addUnsaved(edits: readonly Edit[]): void {
    if (edits.length) this.#setUnsaved(latestOf([...this.#unsaved(), ...edits]));
  }

  /** Takes over the edits that other tabs and earlier visits have left in the outbox. */
  recoverUnsent(): void {
    this.outbox?.recover((text) => {
      const { edits, error } = readDocument(text);
      this.addUnsaved(edits);
      return !error && this.isInOutbox();
    });
  }

  /** Takes over the document from the time when the app saved to localStorage, unless the storage has one. */
  migrate(hasDocument: boolean): void {
    this.outbox?.migrate((text) => {
      if (!hasDocument) this.addUnsaved(readDocument(text).edits);
    });
  }

  /** Writes the unsaved edits to the outbox, and returns whether that has worked. */
  updateOutbox(): boolean {
    const edits = this.#unsaved();
    this.isInOutbox.set(!!this.outbox?.keep(edits.length ? writeDocument(edits, 0) : undefined));
    return this.isInOutbox();
  }

  addAnnounced(edits: readonly Edit[]): void {
    if (!missingFrom(this.all(), edits).length) return;
    this.#announced.update((announced) => latestOf([...announced, ...edits]));
  }

  /** Takes in the result of a load. `document` is `null` if the storage has no document. */
  markLoaded(document: ReadResult | null): void {
    this.#revision = document?.revision ?? 0;
    if (!document) {
      this.#stored.set(null);
      return;
    }
    const loaded = mergeEdits(NO_EDITS, document.edits);
    const previous = this.#stored() ?? NO_EDITS;
    // What an unreadable text lacks has not been dropped on purpose, so the last good layout stays.
    const hasDroppedEdits = !document.error && missingFrom(loaded, listEdits(previous)).length > 0;
    // Where the result is the same, merging into the previous edits spares untouched layouts from being resolved again.
    this.#stored.set(hasDroppedEdits ? loaded : mergeEdits(previous, document.edits));
    this.#announced.update((announced) => missingFrom(loaded, announced));
    const overwritten = document.error ? [] : this.#findOverwritten(loaded);
    this.#setUnsaved(latestOf(missingFrom(loaded, [...overwritten, ...this.#unsaved()])));
  }

  prepareSave(): SaveContent {
    const all = this.all();
    const pruned = withoutOldTombstones(all);
    return { text: writeDocument(pruned, this.#revision + 1), all, pruned, unsaved: this.#unsaved() };
  }

  /** Takes in a successful save. Edits that were made during the save stay unsaved. */
  markSaved({ all, pruned, unsaved }: SaveContent): void {
    this.#revision++;
    if (!this.isAtomic) {
      this.#recentSaves = [...this.#recentSaves.filter(isRecent), { edits: unsaved, at: Date.now() }];
    }
    this.#stored.set(pruned.length < listEdits(all).length ? mergeEdits(NO_EDITS, pruned) : all);
    this.#announced.update((announced) => missingFrom(all, announced));
    this.#setUnsaved(missingFrom(all, this.#unsaved()));
  }

  /** Returns the edits that this tab has saved recently, and that another tab's save has overwritten. */
  #findOverwritten(loaded: Edits): Edit[] {
    const recentEdits = this.#recentSaves.filter(isRecent).flatMap(({ edits }) => edits);
    const missing = latestOf(missingFrom(loaded, recentEdits));
    if (!missing.length) return [];
    // An edit that is missing because it was pruned is not saved again, or two tabs would save in turn without end.
    const unpruned = new Set(withoutOldTombstones(mergeEdits(loaded, [...missing, ...this.#announced()])));
    return missing.filter((edit) => unpruned.has(edit) || fieldOf(loaded, edit)?.[edit.origin]);
  }

  #setUnsaved(edits: readonly Edit[]): void {
    this.#unsaved.set(edits);
    this.updateOutbox();
    this.onUnsavedChange();
  }
}

function isRecent({ at }: RecentSave): boolean {
  return Date.now() - at < RACE_MS;
}

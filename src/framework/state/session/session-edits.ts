import { computed, Signal, signal } from '@angular/core';
import {
  Change,
  Edit,
  Edits,
  fieldOf,
  isBookkeeping,
  latestOf,
  LAYOUT_KEY,
  mergeEdits,
  Origin,
  stampChanges,
  winningEdit,
} from '../../document/edits';
import { RenamedEdits } from '../../resolve/renames/renamed-edits';
import { widgetPath } from '../../resolve/setup';
import { SavedDocument } from '../../storage/saved-document';
import { sameData } from '../../values/json';
import { SessionSetup } from './session-setup';

/**
 * The edits of one session. From bottom to top, they come from the saved document, the draft, the step that is being
 * put together, and a preview. Only `ViewSession` changes them.
 */
export class SessionEdits {
  /** The user's edits between Edit and Save. It is `undefined` while there is no draft. */
  readonly draft = signal<readonly Edit[] | undefined>(undefined);
  /** The edits of the commands so far, while several commands are becoming one step. */
  readonly staged = signal<readonly Edit[] | undefined>(undefined);
  /** The edits that an open Settings dialog shows. They are never saved. */
  readonly previewed = signal<readonly Edit[]>([]);

  readonly #renamedSaved = computed(() => this.#renamed(this.document.edits()));
  /** The edits of the saved document alone. */
  readonly saved: Signal<Edits> = computed(() => this.#renamedSaved().edits);
  readonly #renamedWithDraft = computed(() =>
    this.#renamed(mergeEdits(this.document.edits(), this.draft() ?? [])),
  );
  readonly #withDraft = computed(() => (this.draft() ? this.#renamedWithDraft().edits : this.saved()));
  /** The edits from all four sources. */
  readonly all: Signal<Edits> = computed(() =>
    mergeEdits(this.#withDraft(), [...(this.staged() ?? []), ...this.previewed()]),
  );
  /** Whether saving the draft would change any value. */
  readonly isDirty: Signal<boolean> = computed(() => {
    const draft = this.draft() ?? [];
    return draft.some(
      (edit) =>
        !isBookkeeping(edit.field) &&
        !sameData(shownValue(this.saved(), edit), shownValue(this.#withDraft(), edit)),
    );
  });

  constructor(
    private readonly document: SavedDocument,
    private readonly setup: SessionSetup,
  ) {}

  /** Turns changes into edits that are newer than all present ones. */
  stamp(changes: readonly Change[], origin: Origin): Edit[] {
    return stampChanges(this.all(), changes, origin, Date.now());
  }

  /** Writes changes to the document. With `toDraft`, they go to the draft instead, if there is one. */
  write(changes: readonly Change[], origin: Origin, toDraft: boolean): void {
    const draft = toDraft ? this.draft() : undefined;
    const renamed = draft ? this.#renamedWithDraft() : this.#renamedSaved();
    const persisted = renamed.editsToPersist(this.stamp(changes, origin));
    // The changes must also be newer than the edits that are stored along with them.
    const edits = [
      ...persisted,
      ...stampChanges(mergeEdits(this.all(), persisted), changes, origin, Date.now()),
    ];
    if (draft) this.draft.set([...draft, ...edits]);
    else this.document.write(edits);
  }

  /** Ends the draft, and writes its edits to the document. */
  saveDraft(): void {
    if (this.isDirty()) this.document.write(latestOf(this.draft() ?? []));
    this.draft.set(undefined);
  }

  /** Ends the draft, and drops its edits. Returns the paths of the widgets that only the draft had added. */
  discardDraft(): string[] {
    const additions = (this.draft() ?? []).filter(
      (edit) => edit.field === 'added' && shownValue(this.all(), edit),
    );
    this.draft.set(undefined);
    return additions
      .filter((edit) => !shownValue(this.all(), edit))
      .map((edit) => widgetPath(edit.layout, edit.widget ?? LAYOUT_KEY));
  }

  #renamed(edits: Edits): RenamedEdits {
    return this.setup.renamer()(edits);
  }
}

/** The value that those edits give to the field that a change names. */
function shownValue(edits: Edits, change: Change): unknown {
  return winningEdit(fieldOf(edits, change))?.value;
}

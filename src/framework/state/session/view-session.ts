import { computed, Signal, signal, untracked } from '@angular/core';
import { identityChanges } from '../../commands/identities';
import { refreshPositions } from '../../commands/places';
import { returningData } from '../../commands/returning-data';
import { atFullWidth, Snapshot, snapshotOf } from '../../commands/snapshot';
import { patchWidget, widgetOwnChanges } from '../../commands/update-widget';
import { WidgetPatch } from '../../config/widget-config';
import { RESTING_PLACE } from '../../document/document';
import {
  Change,
  Edit,
  Edits,
  fieldOf,
  isBookkeeping,
  isOverriddenByPlace,
  latestOf,
  Origin,
  winningEdit,
} from '../../document/edits';
import { Layout } from '../../resolve/resolve-layout';
import { Widget } from '../../resolve/resolve-widget';
import { Surroundings, widgetPath } from '../../resolve/setup';
import { SavedDocument } from '../../storage/saved-document';
import { sameData } from '../../values/json';
import { throwError } from '../../values/rules';
import { EMPTY_STACKS, History, Stacks } from './history';
import { DeclaredSetup } from './layer';
import { SessionEdits } from './session-edits';
import { SessionLayouts } from './session-layouts';
import { SessionSetup } from './session-setup';

/** What one command, or one `setWidgetConfig` call, changed. */
export interface DashboardChange {
  readonly origin: Origin;
  readonly fields: readonly Change[];
}

/** The members of a `SavedDocument` that load it and tell its state. None of them writes an edit. */
export type DocumentConnection = Pick<
  SavedDocument,
  | 'open'
  | 'close'
  | 'watch'
  | 'poll'
  | 'refresh'
  | 'dismissError'
  | 'state'
  | 'errorLabel'
  | 'generalErrorLabel'
>;

/**
 * A view that is open under one storage key. Every change goes through this class, which alone writes the history and
 * the document. A widget keeps the session that it was created in, so that what it stores late still reaches the right
 * document.
 */
export class ViewSession {
  /** Whether the first load has ended, with or without success. */
  readonly ready = signal(false);
  readonly setup: SessionSetup;
  readonly layouts: SessionLayouts;
  readonly connection: DocumentConnection;
  readonly #sources: SessionEdits;
  readonly #history = new History();
  /** The history as it was when the draft began. Cancel goes back to it. */
  #historyBeforeDraft = EMPTY_STACKS;
  /** The paths of the widgets that a cancelled draft had added. What they store as they are destroyed is dropped. */
  readonly #cancelledWidgets = new Set<string>();

  /** All edits, including those that `allow` forbids now. */
  readonly edits: Signal<Edits> = computed(() => this.#sources.all());
  readonly drafting: Signal<boolean> = computed(() => !!this.#sources.draft());
  /** Whether the draft has changes that wait for Save. */
  readonly dirty: Signal<boolean> = computed(() => this.#sources.isDirty());
  /** The steps that can be undone and redone. It is a new object after each step. */
  readonly steps: Signal<Stacks> = this.#history.stacks.asReadonly();

  constructor(
    private readonly document: SavedDocument,
    declared: DeclaredSetup,
    surroundings: Signal<Surroundings>,
    private readonly emit: (change: DashboardChange) => void,
  ) {
    this.connection = document;
    this.setup = new SessionSetup(declared, surroundings);
    this.#sources = new SessionEdits(document, this.setup);
    this.layouts = new SessionLayouts(this.setup, this.edits);
  }

  layout(segment: string): Layout {
    return this.layouts.layout(segment);
  }

  snapshot(): Snapshot {
    return this.layouts.snapshot();
  }

  /** Whether everything that decides which layouts and widgets exist has been loaded. */
  isComplete(): boolean {
    return this.document.loaded() && this.setup.layer()?.isLoaded() !== false;
  }

  /** Sets the edits that show while nothing is saved. The first change saves them too. */
  startFrom(edits: Edits): void {
    this.document.initial.set(edits);
  }

  /** Makes the user's changes, as one undo step. */
  apply(changes: readonly Change[]): void {
    const reason = this.setup.layer()?.reasonToHideEdits();
    if (reason) throwError(reason);
    const before = this.edits();
    const effective = changes.filter((change) => hasEffect(before, change));
    if (!effective.length) return;
    effective.push(...identityChanges({ setup: this.setup.layered(), edits: before }, effective, 'user'));
    const staged = this.#sources.staged();
    if (staged) return this.#sources.staged.set([...staged, ...this.#sources.stamp(effective, 'user')]);
    this.#sources.write(effective, 'user', true);
    this.#history.record(effective, before, this.edits());
    this.#announce('user', effective);
    this.#returnStoredData(before, effective);
  }

  /** Makes one step of all the commands that `run` gives. If `run` throws, none of them takes effect. */
  inOneStep(run: () => void): void {
    untracked(() => {
      if (this.#sources.staged()) run();
      else this.apply(this.#collectChanges(run));
    });
  }

  /** Undoes or redoes a step, and returns the changes that this made. */
  undoOrRedo(direction: 'undo' | 'redo'): readonly Change[] {
    const before = this.edits();
    const changes = this.#history[direction](before);
    this.#writeOutsideHistory(changes, 'user', true);
    this.#returnStoredData(before, changes);
    return changes;
  }

  /** Makes the user's changes so that they cannot be undone. Earlier steps cannot be undone after that either. */
  applyPermanently(changes: readonly Change[]): void {
    this.#writeOutsideHistory(changes, 'user', true);
    this.#history.stacks.set(EMPTY_STACKS);
  }

  /**
   * Saves present edits again, to which the caller has given later stamps so that pruning keeps them. No value changes,
   * so this bypasses the draft and the history, and emits nothing.
   */
  writeRestamped(edits: readonly Edit[]): void {
    if (edits.length) this.document.write(edits);
  }

  /**
   * Describes anew where the user's positions have come to rest, which a release may have changed since they were saved. The
   * resolver then recognises a view that declares what shows now. No widget changes, so this makes no step.
   */
  refreshRestingPlaces(): void {
    const snapshot = atFullWidth(this.snapshot());
    const changes = [...snapshot.edits.keys()].flatMap((segment) => refreshPositions(snapshot, segment));
    if (changes.length) this.#sources.write(changes, 'user', this.dirty());
  }

  /**
   * Saves a widget's change to itself at once, even during a draft, and with no undo step. The change is computed without
   * the draft, so that no draft edit is saved with it. Nothing is saved for neighbours: the resolver makes them give way.
   */
  storeForWidget(segment: string, widget: Widget, patch: WidgetPatch): void {
    const isIn = (snapshot: Snapshot): boolean => snapshot.layout(segment).byKey.has(widget.key);
    const shown = this.snapshot();
    if (this.#cancelledWidgets.has(widgetPath(segment, widget.key)) && !isIn(shown)) return;
    const savedEdits = this.#sources.saved();
    const saved =
      this.edits() === savedEdits ? shown : snapshotOf(shown.setup, this.layouts.permitted(savedEdits));
    // A widget that only the draft has added shares the draft's fate, with all that it stores.
    const isOnlyInDraft = !widget.declared && isIn(shown) && !isIn(saved);
    const changes = widgetOwnChanges(shown, isOnlyInDraft ? shown : saved, segment, widget, patch);
    const identities = identityChanges(saved, changes, 'widget');
    this.#writeOutsideHistory([...changes, ...identities], 'widget', isOnlyInDraft);
  }

  /** Shows a patch to a widget without saving it, until the next call. */
  preview(segment: string, key: string, patch: WidgetPatch | undefined): void {
    untracked(() => {
      this.#sources.previewed.set([]);
      const widget = this.layout(segment).byKey.get(key);
      if (!patch || !widget) return;
      const changes = patchWidget(this.snapshot(), segment, widget, patch);
      this.#sources.previewed.set(this.#sources.stamp(changes, 'user'));
    });
  }

  beginDraft(): void {
    if (this.drafting()) return;
    this.#historyBeforeDraft = this.steps();
    this.#sources.draft.set([]);
  }

  /** Goes on with the draft of an earlier session of the same document. Its steps cannot be undone one by one. */
  takeDraftFrom(earlier: ViewSession): void {
    this.beginDraft();
    this.#sources.draft.set(earlier.#sources.draft());
  }

  /** Ends the draft, if there is one. Its edits are saved if `save` is true, and dropped otherwise. */
  endDraft(save: boolean): void {
    if (!this.drafting()) return;
    if (save) return this.#sources.saveDraft();
    this.#history.stacks.set(this.#historyBeforeDraft);
    const before = this.edits();
    const draft = this.#sources.draft() ?? [];
    for (const path of this.#sources.discardDraft()) this.#cancelledWidgets.add(path);
    this.#returnStoredData(before, draft);
  }

  #returnStoredData(before: Edits, changes: readonly Change[]): void {
    if (!changes.some(({ field }) => field === 'added')) return;
    const returning = returningData(before, changes, { setup: this.setup.base(), edits: this.edits() });
    this.#writeOutsideHistory(returning, 'widget', false);
  }

  /** Runs commands without writing anything, and returns the changes that they would make together. */
  #collectChanges(run: () => void): Change[] {
    const { staged } = this.#sources;
    const runtimeWidgets = this.setup.runtimeWidgets();
    staged.set([]);
    try {
      run();
      return latestOf(staged() ?? []).map(({ stamp, origin, ...change }) =>
        origin === 'user' ? change : { ...change, origin },
      );
    } catch (error) {
      this.setup.runtimeWidgets.set(runtimeWidgets);
      throw error;
    } finally {
      staged.set(undefined);
    }
  }

  #writeOutsideHistory(changes: readonly Change[], origin: Origin, toDraft: boolean): void {
    if (!changes.length) return;
    this.#sources.write(changes, origin, toDraft);
    this.#announce(origin, changes);
  }

  #announce(origin: Origin, changes: readonly Change[]): void {
    const fields = changes.filter(({ field }) => !isBookkeeping(field));
    if (fields.length) this.emit({ origin, fields });
  }
}

/** Whether a change does more than repeat what the user has saved already. */
function hasEffect(edits: Edits, change: Change): boolean {
  // A change that names its origin, as those of an import do, is always written.
  if (change.origin || isOverriddenByPlace(edits, change)) return true;
  // A resting place counts only while it is as new as its position.
  if (change.field === RESTING_PLACE) return true;
  const field = fieldOf(edits, change);
  if (!sameData(field?.user?.value, change.value)) return true;
  // The user has saved this value before, but the widget has stored another since.
  return change.value !== undefined && winningEdit(field)?.origin !== 'user';
}

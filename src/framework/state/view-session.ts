import { Signal, WritableSignal, computed, signal, untracked } from '@angular/core';
import { Snapshot } from '../commands/snapshot';
import { updateWidget } from '../commands/update-widget';
import { WidgetPatch } from '../config/widget-config';
import { Change, Edit, Edits, Origin, fieldOf, mergeEdits, stampChanges, winner } from '../document/edits';
import { Layout, Setup, Surroundings, Tab, resolveLayout, resolveTabs } from '../resolve/resolve-layout';
import { Widget } from '../resolve/resolve-widget';
import { SavedDocument } from '../storage/saved-document';
import { sameData } from '../values/json';
import { History, Stacks } from './history';

export type Declared = Pick<Setup, 'view' | 'types' | 'columns' | 'compact'>;

/** What one command, or one `setWidgetConfig` call, changed. */
export interface DashboardChange {
  readonly origin: Origin;
  readonly fields: readonly Change[];
}

/**
 * A view under one key and scope, and the only way to change it. A widget holds on to the session that it was made in,
 * so that what it stores late still goes where it belongs.
 */
export class ViewSession {
  readonly history = new History();
  readonly ready = signal(false);
  readonly declared: WritableSignal<Declared>;
  readonly guests = signal<Setup['guests']>(new Map());
  private readonly contentRows = signal<ReadonlyMap<string, number>>(new Map());
  /** The user's edits between Edit and Save, and the history that Cancel goes back to. */
  private readonly draft = signal<{ edits: readonly Edit[]; stacks: Stacks } | undefined>(undefined);
  /** What an open Settings dialog shows. Never stored. */
  private readonly previewed = signal<readonly Edit[]>([]);
  private readonly layouts = new Map<string, Signal<Layout>>();

  private readonly setup: Signal<Setup> = computed(() => ({
    ...this.declared(),
    ...this.surroundings(),
    guests: this.guests(),
    contentRows: this.contentRows(),
  }));
  private readonly drafted: Signal<Edits> = computed(() =>
    mergeEdits(this.document.edits(), this.draft()?.edits ?? []),
  );
  readonly edits: Signal<Edits> = computed(() => mergeEdits(this.drafted(), this.previewed()));
  readonly tabs: Signal<readonly Tab[]> = computed(() => resolveTabs(this.declared().view, this.edits()), {
    equal: (a, b) => sameData(a, b),
  });
  readonly drafting: Signal<boolean> = computed(() => this.draft() !== undefined);
  readonly dirty: Signal<boolean> = computed(() => {
    const shown = (edits: Edits, edit: Edit): unknown => winner(fieldOf(edits, edit))?.value;
    const differs = (edit: Edit): boolean =>
      !sameData(shown(this.document.edits(), edit), shown(this.drafted(), edit));
    return this.draft()?.edits.some(differs) ?? false;
  });

  constructor(
    readonly document: SavedDocument,
    declared: Declared,
    private readonly surroundings: Signal<Surroundings>,
    private readonly emit: (change: DashboardChange) => void,
  ) {
    this.declared = signal(declared);
  }

  /** Reactive, and worked out again only when that layout's own edits change. */
  layout(segment: string): Layout {
    let layout = this.layouts.get(segment);
    if (!layout) {
      const edits = computed(() => this.edits().get(segment));
      layout = computed(() => resolveLayout(this.setup(), segment, edits()));
      this.layouts.set(segment, layout);
    }
    return layout();
  }

  snapshot(): Snapshot {
    return { setup: this.setup(), edits: this.edits(), layout: (segment) => this.layout(segment) };
  }

  /** Takes the measured rows of widgets with `height: 'auto'`, by `guestKey`. Returns whether any has changed. */
  reportContentRows(measured: readonly (readonly [string, number])[]): boolean {
    const known = this.contentRows();
    const changed = measured.some(([key, rows]) => known.get(key) !== rows);
    if (changed) this.contentRows.set(new Map([...known, ...measured]));
    return changed;
  }

  /** Makes the user's changes, as one undo step. */
  apply(changes: readonly Change[]): void {
    const edits = this.edits();
    const effective = changes.filter((change) => {
      const field = fieldOf(edits, change);
      const shows = change.value === undefined || winner(field)?.origin === 'user';
      return change.origin || !(shows && sameData(field?.user?.value, change.value));
    });
    if (!effective.length) return;
    this.write(effective, 'user', () => this.history.record(effective, edits, this.edits()));
  }

  /** Makes all the commands that `run` gives one undo step. */
  inOneStep(run: () => void): void {
    const [stacks, edits] = untracked(() => [this.history.stacks(), this.edits()] as const);
    try {
      run();
    } finally {
      untracked(() => this.history.join(stacks, edits, this.edits()));
    }
  }

  /** Undoes or redoes a step, and returns what that changed. */
  travel(direction: 'undo' | 'redo'): readonly Change[] {
    const changes = this.history[direction](this.edits());
    this.write(changes, 'user');
    return changes;
  }

  /** Stores a widget's own change: at once in every edit mode, and outside the history. */
  storeForWidget(segment: string, widget: Widget, patch: WidgetPatch): void {
    const snapshot = this.snapshot();
    const changes = updateWidget(snapshot, segment, widget, patch).filter(
      (change) => change.value !== undefined || fieldOf(snapshot.edits, change)?.widget?.value !== undefined,
    );
    this.write(changes, 'widget');
  }

  /** Shows a patch without making it, until the next call. */
  preview(segment: string, key: string, patch: WidgetPatch | undefined): void {
    untracked(() => {
      this.previewed.set([]);
      const widget = this.layout(segment).byKey.get(key);
      if (!patch || !widget) return;
      const changes = updateWidget(this.snapshot(), segment, widget, patch);
      this.previewed.set(stampChanges(this.edits(), changes, 'user', Date.now()));
    });
  }

  beginDraft(): void {
    this.draft.update((draft) => draft ?? { edits: [], stacks: this.history.stacks() });
  }

  endDraft(keep: boolean): void {
    const draft = this.draft();
    if (!draft) return;
    if (!keep) this.history.stacks.set(draft.stacks);
    else if (this.dirty()) this.document.write(draft.edits);
    this.draft.set(undefined);
  }

  private write(changes: readonly Change[], origin: Origin, record?: () => void): void {
    if (!changes.length) return;
    const edits = stampChanges(this.edits(), changes, origin, Date.now());
    const draft = origin === 'user' ? this.draft() : undefined;
    if (draft) this.draft.set({ ...draft, edits: [...draft.edits, ...edits] });
    else this.document.write(edits);
    record?.();
    this.emit({ origin, fields: changes });
  }
}

import { computed, Signal, signal, untracked, WritableSignal } from '@angular/core';
import { Snapshot, snapshotOf } from '../../commands/snapshot';
import { patchWidget, widgetOwnChanges } from '../../commands/update-widget';
import { WidgetPatch } from '../../config/widget-config';
import { AddedWidget } from '../../document/document';
import {
  Change,
  Edit,
  Edits,
  fieldOf,
  isOverriddenByPlace,
  latestOf,
  mergeEdits,
  NO_EDITS,
  Origin,
  stampChanges,
  valueOf,
  winningEdit,
} from '../../document/edits';
import { RenamedEdits, renamerFor } from '../../resolve/renames/apply-renames';
import { Layout, resolveLayout } from '../../resolve/resolve-layout';
import { resolveTabs, Tab } from '../../resolve/resolve-tabs';
import { Widget } from '../../resolve/resolve-widget';
import { hasRestrictions } from '../../resolve/restrictions/has-restrictions';
import { permittedEdits } from '../../resolve/restrictions/permitted-edits';
import { Setup, Surroundings, widgetPath } from '../../resolve/setup';
import { SavedDocument } from '../../storage/saved-document';
import { sameData } from '../../values/json';
import { throwError } from '../../values/rules';
import { History, Stacks } from './history';

export type DeclaredSetup = Pick<
  Setup,
  'view' | 'types' | 'columns' | 'compact' | 'defaults' | 'allow' | 'holds'
>;

/** What lies between the declared view and the user's edits. Each method is reactive. */
export interface Layer {
  /** `retired` are the widgets that it has taken away, of which the user may have copies. */
  over(declared: DeclaredSetup): DeclaredSetup & { readonly retired?: Setup['runtimeWidgets'] };
  /** Whether it shows without the user's edits. */
  isPreview(): boolean;
  /** `false` while it could not be loaded. */
  isKnown(): boolean;
}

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
  readonly declared: WritableSignal<DeclaredSetup>;
  readonly layer = signal<Layer | undefined>(undefined);
  readonly runtimeWidgets = signal<Setup['runtimeWidgets']>(new Map());
  /** The rows of the widgets with `height: 'auto'`, by `widgetPath`. Set it through `reportContentRows`. */
  readonly contentRows = signal<ReadonlyMap<string, number>>(new Map());
  /** The user's edits between Edit and Save, and the history that Cancel goes back to. */
  private readonly draft = signal<{ edits: readonly Edit[]; stacks: Stacks } | undefined>(undefined);
  /** What an open Settings dialog shows. Never stored. */
  private readonly previewed = signal<readonly Edit[]>([]);
  /** The edits of the commands so far, while several become one step. */
  private readonly staged = signal<readonly Edit[] | undefined>(undefined);
  /** The widgets that a cancelled draft had added, by `widgetPath`. What they store as they are destroyed is dropped. */
  private readonly cancelled = new Set<string>();
  private readonly layouts = new Map<string, Signal<Layout>>();

  private readonly layered = computed(
    (): ReturnType<Layer['over']> => this.layer()?.over(this.declared()) ?? this.declared(),
  );
  /** All that the user's edits are laid over. */
  readonly base: Signal<Setup> = computed(() => ({
    ...this.layered(),
    runtimeWidgets: new Map([...(this.layered().retired ?? []), ...this.runtimeWidgets()]),
  }));
  private readonly setup: Signal<Setup> = computed(() => ({
    ...this.base(),
    ...this.surroundings(),
    contentRows: this.contentRows(),
  }));
  private readonly carry = computed(() => renamerFor(this.layered()));
  private readonly stored: Signal<Edits> = computed(() => this.carry()(this.document.edits()).edits);
  private readonly carried: Signal<RenamedEdits> = computed(() =>
    this.carry()(mergeEdits(this.document.edits(), this.draft()?.edits ?? [])),
  );
  private readonly drafted: Signal<Edits> = computed(() =>
    this.draft() ? this.carried().edits : this.stored(),
  );
  readonly edits: Signal<Edits> = computed(() =>
    mergeEdits(this.drafted(), [...(this.staged() ?? []), ...this.previewed()]),
  );
  /** Whether anything may be forbidden. */
  readonly limited: Signal<boolean> = computed(
    () => !!this.layer() || hasRestrictions(this.base()) || this.storesLimits(),
  );
  private readonly storesLimits = computed(() =>
    [...this.edits().values()].some((layout) =>
      [...layout.values()].some((fields) => valueOf<AddedWidget>(fields, 'added')?.allow),
    ),
  );
  /** Those of the edits that apply. */
  private readonly shown: Signal<Edits> = computed(() =>
    this.layer()?.isPreview() ? NO_EDITS : this.permit(this.edits()),
  );
  readonly tabs: Signal<readonly Tab[]> = computed(() => resolveTabs(this.layered(), this.shown()), {
    equal: (a, b) => sameData(a, b),
  });
  readonly drafting: Signal<boolean> = computed(() => this.draft() !== undefined);
  readonly dirty: Signal<boolean> = computed(() => {
    const shown = (edits: Edits, edit: Edit): unknown => winningEdit(fieldOf(edits, edit))?.value;
    const differs = (edit: Edit): boolean =>
      !sameData(shown(this.stored(), edit), shown(this.drafted(), edit));
    return this.draft()?.edits.some(differs) ?? false;
  });

  constructor(
    readonly document: SavedDocument,
    declared: DeclaredSetup,
    private readonly surroundings: Signal<Surroundings>,
    private readonly emit: (change: DashboardChange) => void,
  ) {
    this.declared = signal(declared);
  }

  /** Reactive, and worked out again only when that layout's own edits change. */
  layout(segment: string): Layout {
    let layout = this.layouts.get(segment);
    if (!layout) {
      const edits = computed(() => this.shown().get(segment));
      layout = computed(() => resolveLayout(this.setup(), segment, edits()));
      this.layouts.set(segment, layout);
    }
    return layout();
  }

  /** Whether all that decides which layouts and widgets exist has been loaded. */
  isComplete(): boolean {
    return this.document.loaded() && this.layer()?.isKnown() !== false;
  }

  /** Edits from a file, under today's names. */
  carryOver(edits: Edits): Edits {
    return this.carry()(edits).edits;
  }

  permit(edits: Edits): Edits {
    return this.limited() ? permittedEdits(this.base(), edits) : edits;
  }

  snapshot(): Snapshot {
    return { setup: this.setup(), edits: this.shown(), layout: (segment) => this.layout(segment) };
  }

  /** Takes the measured rows of widgets with `height: 'auto'`, by `widgetPath`. Returns whether any has changed. */
  reportContentRows(measured: readonly (readonly [string, number])[]): boolean {
    const known = this.contentRows();
    const changed = measured.some(([key, rows]) => known.get(key) !== rows);
    if (changed) this.contentRows.set(new Map([...known, ...measured]));
    return changed;
  }

  /** Makes the user's changes, as one undo step. */
  apply(changes: readonly Change[]): void {
    if (this.layer()?.isPreview())
      throwError('ngx-ftui: an earlier version is being previewed; close that first.');
    const edits = this.edits();
    const effective = changes.filter((change) => {
      const field = fieldOf(edits, change);
      const shows = change.value === undefined || winningEdit(field)?.origin === 'user';
      return (
        change.origin ||
        !(shows && sameData(field?.user?.value, change.value)) ||
        isOverriddenByPlace(edits, change)
      );
    });
    if (!effective.length) return;
    const staged = this.staged();
    if (staged) this.staged.set([...staged, ...stampChanges(edits, effective, 'user', Date.now())]);
    else this.write(effective, 'user', () => this.history.record(effective, edits, this.edits()));
  }

  /** Makes the commands that `run` gives one step, which is written once they have all succeeded. */
  inOneStep(run: () => void): void {
    untracked(() => {
      if (this.staged()) return run();
      const runtimeWidgets = this.runtimeWidgets();
      let changes: Change[];
      this.staged.set([]);
      try {
        run();
        changes = latestOf(this.staged() ?? []).map(({ stamp, origin, ...change }) =>
          origin === 'user' ? change : { ...change, origin },
        );
      } catch (error) {
        this.runtimeWidgets.set(runtimeWidgets);
        throw error;
      } finally {
        this.staged.set(undefined);
      }
      this.apply(changes);
    });
  }

  /** Undoes or redoes a step, and returns what that changed. */
  travel(direction: 'undo' | 'redo'): readonly Change[] {
    const changes = this.history[direction](this.edits());
    this.write(changes, 'user');
    return changes;
  }

  /**
   * Stores a widget's own change: at once in every edit mode, and outside the history. So it must hold nothing of a draft,
   * and nothing of its neighbours, which give way when the layout is resolved.
   */
  storeForWidget(segment: string, widget: Widget, patch: WidgetPatch): void {
    if (this.cancelled.has(widgetPath(segment, widget.key)) && !this.layout(segment).byKey.has(widget.key))
      return;
    const shown = this.snapshot();
    const stored =
      this.edits() === this.stored() ? shown : snapshotOf(shown.setup, this.permit(this.stored()));
    const isDrafted =
      !widget.declared &&
      shown.layout(segment).byKey.has(widget.key) &&
      !stored.layout(segment).byKey.has(widget.key);
    const changes = widgetOwnChanges(shown, isDrafted ? shown : stored, segment, widget, patch);
    this.write(changes, 'widget', undefined, isDrafted);
  }

  /** Shows a patch without making it, until the next call. */
  preview(segment: string, key: string, patch: WidgetPatch | undefined): void {
    untracked(() => {
      this.previewed.set([]);
      const widget = this.layout(segment).byKey.get(key);
      if (!patch || !widget) return;
      const changes = patchWidget(this.snapshot(), segment, widget, patch);
      this.previewed.set(stampChanges(this.edits(), changes, 'user', Date.now()));
    });
  }

  beginDraft(): void {
    this.draft.update((draft) => draft ?? { edits: [], stacks: this.history.stacks() });
  }

  endDraft(keep: boolean): void {
    const draft = this.draft();
    if (!draft) return;
    const before = this.edits();
    if (!keep) this.history.stacks.set(draft.stacks);
    else if (this.dirty()) this.document.write(latestOf(draft.edits));
    this.draft.set(undefined);
    for (const edit of keep ? [] : draft.edits) {
      const isGone =
        edit.field === 'added' &&
        winningEdit(fieldOf(before, edit)) &&
        !winningEdit(fieldOf(this.edits(), edit));
      if (isGone) this.cancelled.add(widgetPath(edit.layout, edit.widget ?? ''));
    }
  }

  /** Outside the history. */
  write(changes: readonly Change[], origin: Origin, record?: () => void, drafts = origin === 'user'): void {
    if (!changes.length) return;
    const stamped = stampChanges(this.edits(), changes, origin, Date.now());
    const edits = [...this.carried().editsToPersist(stamped), ...stamped];
    const draft = drafts ? this.draft() : undefined;
    if (draft) this.draft.set({ ...draft, edits: [...draft.edits, ...edits] });
    else this.document.write(edits);
    record?.();
    this.emit({ origin, fields: changes });
  }
}

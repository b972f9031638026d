import { computed, inject, Injectable, untracked } from '@angular/core';
import { UserChanges } from '../../commands/user-changes';
import { Texts } from '../../i18n/texts';
import { widgetPath } from '../../resolve/setup';
import { ActiveView } from '../../state/active-view';
import { Measurements } from '../../state/measurements';
import { RenderHook } from '../render/grid-renderer';
import { Tile } from '../render/tile';
import { Tiles } from '../render/tiles';
import { MARK_LABELS } from './mark-labels';

type MarkLabel = keyof typeof MARK_LABELS;

/** What the marks are drawn from. It is a new object whenever any mark may have to change. */
interface MarkState {
  /** It is `undefined` while no widget can have a mark. */
  readonly changes: UserChanges | undefined;
  readonly names: Readonly<Record<MarkLabel, string>>;
  readonly isFaint: boolean;
}

/**
 * Puts a dot on each widget that the user has changed or added, while the editing controls show. It looks only at tiles,
 * and at each of them once after an edit, so the widgets that were never near the viewport cost nothing.
 */
@Injectable()
export class ChangeMarks implements RenderHook {
  private readonly active = inject(ActiveView);
  private readonly measurements = inject(Measurements);
  private readonly texts = inject(Texts);
  private readonly tiles = inject(Tiles);
  private readonly drawn = new WeakMap<Tile, { state: MarkState; element: HTMLElement | undefined }>();
  private lastState: MarkState | undefined;

  private readonly changes = computed(() => {
    const session = this.active.session();
    if (!session || !this.active.editable() || !session.edits().has(this.active.segment() ?? ''))
      return undefined;
    // The snapshot also changes with each content height that is measured during a scroll, which changes no mark.
    void [session.setup.base(), this.measurements.surroundings()];
    return new UserChanges(untracked(() => session.snapshot()));
  });
  private readonly state = computed((): MarkState => ({
    changes: this.changes(),
    names: { changedByYou: this.texts.label('changedByYou'), addedByYou: this.texts.label('addedByYou') },
    isFaint: this.active.editMode() === 'always',
  }));

  beforeRender(): void {
    const state = this.state();
    if (state === this.lastState) return;
    this.lastState = state;
    for (const tile of this.tiles.all()) this.draw(tile, state);
  }

  afterRender(): void {
    for (const tile of this.tiles.nearViewport()) this.draw(tile, this.state());
  }

  private draw(tile: Tile, state: MarkState): void {
    const drawn = this.drawn.get(tile);
    if (drawn?.state === state) return;
    const label = state.changes && labelFor(tile, state.changes);
    untracked(() => tile.widgetRef.isChanged.set(label === 'changedByYou'));

    let element = drawn?.element;
    if (label) {
      element ??= addMark(tile.frame);
      element.title = state.names[label];
      element.setAttribute('aria-label', state.names[label]);
      element.classList.toggle('ftui-faint', state.isFaint);
    } else {
      element?.remove();
      element = undefined;
    }
    this.drawn.set(tile, { state, element });
  }
}

function labelFor({ widgetRef }: Tile, changes: UserChanges): MarkLabel | undefined {
  const { layout: segment, key, session } = widgetRef;
  if (!changes.editedFields(segment, key).length) return undefined;
  const widget = widgetRef.widget();
  const baseWidget = changes.baseOf(segment, widget);
  if (baseWidget) return changes.isChanged(segment, widget, baseWidget) ? 'changedByYou' : undefined;
  // A widget that code adds on each visit is the app's, and not the user's.
  const isRuntimeWidget =
    !widget.type && !widget.group && session.setup.runtimeWidgets().has(widgetPath(segment, key));
  return isRuntimeWidget ? undefined : 'addedByYou';
}

/** The mark comes after the body, so that the content does not cover it, and before the resize edges. */
function addMark(frame: HTMLElement): HTMLElement {
  const mark = frame.ownerDocument.createElement('span');
  mark.className = 'ftui-mark';
  mark.setAttribute('role', 'img');
  frame.querySelector(':scope > .ftui-widget-main')?.after(mark);
  return mark;
}

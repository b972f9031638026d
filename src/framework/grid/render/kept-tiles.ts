import { inject, Injectable, NgZone, OnDestroy } from '@angular/core';
import { rootOf } from '../../dom/ancestors';
import { isShown, Tree, withAncestors } from '../../resolve/tree';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { ViewSession } from '../../state/session/view-session';
import { RenderHook } from './grid-renderer';
import { Tile } from './tile';
import { Tiles } from './tiles';
import { Viewport } from './viewport';

/** How many widgets of its other layouts a dashboard keeps. The groups around them do not count. */
export const MAX_KEPT = 500;
/** See kept-tiles.css. */
const KEPT = 'ftui-kept';

interface KeptLayout {
  readonly session: ViewSession;
  tiles: readonly Tile[];
  /** The grid's scroll position, where `keepAlive` holds for the whole layout. */
  readonly top: number | undefined;
  /** The layout as it was when its tiles were last checked against it. */
  checked?: Tree;
}

/**
 * Keeps the tiles with `keepAlive` while another layout shows. They stay where they are in the DOM, since an element that
 * is taken out loses its scroll positions and reloads its iframes.
 */
@Injectable()
export class KeptTiles implements RenderHook, OnDestroy {
  private readonly zone = inject(NgZone);
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  /** By segment. The layout that was left longest ago is the first. */
  private readonly layouts = new Map<string, KeptLayout>();

  onLeave(): void {
    const all = [...this.tiles.all()];
    const session = this.active.session();
    if (!all.length || all[0].widgetRef.session !== session) return;
    const segment = all[0].widgetRef.layout;
    const isWhole = session.base().view.get(segment)?.keepAlive ?? this.config.options().keepAlive;
    const tiles = chooseTiles(all, session.layout(segment), isWhole === true);
    if (!tiles.length) return;
    const { top } = this.viewport;
    this.layouts.set(segment, { session, tiles, top: isWhole && top > 0 ? top : undefined });
    tiles.forEach((tile) => this.rest(tile));
    this.dropOldest();
  }

  /** Destroys what has gone from its layout meanwhile, and all that belongs to another user or view. */
  beforeRender(): void {
    for (const [segment, kept] of this.layouts) {
      const hasTab = this.active.tabs().some((tab) => tab.segment === segment);
      if (kept.session !== this.active.session() || !hasTab) {
        this.drop(segment);
        continue;
      }
      const tree = kept.session.layout(segment);
      if (tree === kept.checked) continue;
      const isGone = ({ widgetRef }: Tile): boolean => !isShown(tree, widgetRef.key);
      kept.tiles.filter(isGone).forEach((tile) => tile.destroy());
      kept.tiles = kept.tiles.filter((tile) => !isGone(tile));
      kept.checked = tree;
    }
  }

  scrollTopFor(): number | undefined {
    return this.layouts.get(this.active.segment() ?? '')?.top;
  }

  onScrolled(): void {
    const segment = this.active.segment() ?? '';
    this.layouts.get(segment)?.tiles.forEach((tile) => this.revive(tile));
    this.layouts.delete(segment);
  }

  ngOnDestroy(): void {
    for (const segment of this.layouts.keys()) this.drop(segment);
  }

  private rest(tile: Tile): void {
    const { scroller } = this.viewport;
    if (tile.element.contains(rootOf(scroller).activeElement)) scroller.focus({ preventScroll: true });
    this.tiles.release(tile);
    tile.setNearViewport(false);
    // One last check, so that the widget's effects see `visible` turn false.
    if (tile.needsUpdate) this.zone.run(() => tile.update());
    tile.element.classList.add(KEPT);
    tile.element.inert = true;
    // The layout that shows may have a widget with the same id.
    tile.frame.removeAttribute('data-ftui-widget');
  }

  private revive(tile: Tile): void {
    tile.frame.setAttribute('data-ftui-widget', tile.widgetRef.key);
    tile.element.inert = false;
    tile.element.classList.remove(KEPT);
    this.tiles.adopt(tile);
  }

  private dropOldest(): void {
    const countOf = ({ tiles }: KeptLayout): number => tiles.filter((tile) => !isGroup(tile)).length;
    let total = [...this.layouts.values()].reduce((sum, kept) => sum + countOf(kept), 0);
    for (const [segment, kept] of this.layouts) {
      if (total <= MAX_KEPT) return;
      total -= countOf(kept);
      this.drop(segment);
    }
  }

  private drop(segment: string): void {
    this.layouts.get(segment)?.tiles.forEach((tile) => tile.destroy());
    this.layouts.delete(segment);
  }
}

function isGroup({ widgetRef }: Tile): boolean {
  return widgetRef.widget().group;
}

/** A widget that is still loading, or that failed to start, has nothing to keep. */
function hasInstance({ content }: Tile): boolean {
  return !content.next && !content.loading() && (content.failure() === undefined || content.isSuspended);
}

/**
 * The tiles to keep, with the groups whose elements they are in. Where they are too many, those that ask for it themselves
 * come first, and then those that were in sight.
 */
function chooseTiles(all: readonly Tile[], tree: Tree, byDefault: boolean): Tile[] {
  const ownSettingOf = ({ widgetRef }: Tile): boolean | undefined =>
    withAncestors(tree, widgetRef.key)
      .map(({ definition }) => definition.keepAlive)
      .find((setting) => typeof setting === 'boolean');
  const rankOf = (tile: Tile): number => (ownSettingOf(tile) ? 2 : 0) + (tile.isNearViewport ? 1 : 0);
  const widgets = all
    .filter((tile) => !isGroup(tile) && (ownSettingOf(tile) ?? byDefault) && hasInstance(tile))
    .sort((a, b) => rankOf(b) - rankOf(a))
    .slice(0, MAX_KEPT);
  const keys = new Set(
    widgets.flatMap(({ widgetRef }) => withAncestors(tree, widgetRef.key).map(({ key }) => key)),
  );
  return all.filter(({ widgetRef }) => keys.has(widgetRef.key));
}

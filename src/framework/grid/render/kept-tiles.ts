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

/** How many widgets of its inactive layouts a dashboard keeps alive. The groups around them do not count. */
export const MAX_KEPT = 500;
/** See kept-tiles.css. */
const KEPT_CLASS = 'ftui-kept';

interface KeptLayout {
  readonly session: ViewSession;
  tiles: readonly Tile[];
  /** The grid's scroll position when the layout was left. It is recorded only if the whole layout has `keepAlive`. */
  readonly scrollTop: number | undefined;
  /** The layout as it was when the tiles were last checked against it. */
  checkedTree?: Tree;
}

/**
 * Implements `keepAlive`: it keeps such widgets' tiles while another layout is shown, and gives them back to `Tiles` when
 * their layout returns. `GridRenderer` calls it as a `RenderHook`. The tiles stay where they are in the DOM, since an
 * element that is taken out loses its scroll positions and reloads its iframes.
 */
@Injectable()
export class KeptTiles implements RenderHook, OnDestroy {
  private readonly zone = inject(NgZone);
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly viewport = inject(Viewport);
  private readonly tiles = inject(Tiles);
  /** The kept layouts by segment, in the order in which they were left. */
  private readonly layouts = new Map<string, KeptLayout>();

  onLeave(): void {
    const allTiles = [...this.tiles.all()];
    if (!allTiles.length) return;
    const { session, layout: segment } = allTiles[0].widgetRef;
    if (session !== this.active.session()) return;
    const keepsLayout = session.setup.base().view.get(segment)?.keepAlive ?? this.config.options().keepAlive;
    const tiles = chooseTiles(allTiles, session.layout(segment), keepsLayout === true);
    if (!tiles.length) return;
    const { top } = this.viewport;
    this.layouts.set(segment, { session, tiles, scrollTop: keepsLayout && top > 0 ? top : undefined });
    for (const tile of tiles) this.deactivate(tile);
    this.evictOldest();
  }

  /** Destroys the kept tiles whose widget or layout has gone, and those that belong to another user or view. */
  beforeRender(): void {
    for (const [segment, kept] of this.layouts) {
      const hasTab = this.active.tabs().some((tab) => tab.segment === segment);
      if (hasTab && kept.session === this.active.session()) pruneTiles(kept, kept.session.layout(segment));
      else this.destroyLayout(segment);
    }
  }

  scrollTopFor(): number | undefined {
    return this.layouts.get(this.active.segment() ?? '')?.scrollTop;
  }

  /** Gives the kept tiles of the layout that is about to be shown back to `Tiles`. */
  beforeShow(): void {
    const segment = this.active.segment() ?? '';
    this.layouts.get(segment)?.tiles.forEach((tile) => this.reactivate(tile));
    this.layouts.delete(segment);
  }

  ngOnDestroy(): void {
    for (const segment of this.layouts.keys()) this.destroyLayout(segment);
  }

  private deactivate(tile: Tile): void {
    const { scroller } = this.viewport;
    const hasFocus = tile.element.contains(rootOf(scroller).activeElement);
    if (hasFocus) scroller.focus({ preventScroll: true });
    this.tiles.release(tile);
    tile.setNearViewport(false);
    // The tile gets one last update, so that the widget's effects see `visible` turn false.
    if (tile.needsUpdate) this.zone.run(() => tile.update());
    tile.element.classList.add(KEPT_CLASS);
    tile.element.inert = true;
    // The active layout may have a widget with the same id.
    tile.frame.removeAttribute('data-ftui-widget');
  }

  private reactivate(tile: Tile): void {
    tile.frame.setAttribute('data-ftui-widget', tile.widgetRef.key);
    tile.element.inert = false;
    tile.element.classList.remove(KEPT_CLASS);
    this.tiles.adopt(tile);
  }

  /** Destroys the layouts that were left longest ago, until at most `MAX_KEPT` widgets remain. */
  private evictOldest(): void {
    let total = 0;
    for (const kept of this.layouts.values()) total += widgetCountOf(kept);
    for (const [segment, kept] of this.layouts) {
      if (total <= MAX_KEPT) return;
      total -= widgetCountOf(kept);
      this.destroyLayout(segment);
    }
  }

  private destroyLayout(segment: string): void {
    this.layouts.get(segment)?.tiles.forEach((tile) => tile.destroy());
    this.layouts.delete(segment);
  }
}

/** Destroys the kept tiles whose widgets are no longer shown in `tree`. */
function pruneTiles(kept: KeptLayout, tree: Tree): void {
  if (tree === kept.checkedTree) return;
  const remaining: Tile[] = [];
  for (const tile of kept.tiles) {
    if (isShown(tree, tile.widgetRef.key)) remaining.push(tile);
    else tile.destroy();
  }
  kept.tiles = remaining;
  kept.checkedTree = tree;
}

/** The tiles to keep, including the tiles of the groups that contain them. */
function chooseTiles(allTiles: readonly Tile[], tree: Tree, keepsByDefault: boolean): Tile[] {
  const widgetTiles = allTiles
    .filter((tile) => !isGroup(tile) && (keepAliveOf(tile, tree) ?? keepsByDefault) && hasInstance(tile))
    .sort((a, b) => priorityOf(b, tree) - priorityOf(a, tree))
    .slice(0, MAX_KEPT);
  const widgetsAndGroups = widgetTiles.flatMap(({ widgetRef }) => withAncestors(tree, widgetRef.key));
  const keys = new Set(widgetsAndGroups.map(({ key }) => key));
  return allTiles.filter(({ widgetRef }) => keys.has(widgetRef.key));
}

/** The `keepAlive` that is set on the widget, or else on the nearest group around it that sets the field. */
function keepAliveOf({ widgetRef }: Tile, tree: Tree): boolean | undefined {
  return withAncestors(tree, widgetRef.key)
    .map(({ definition }) => definition.keepAlive)
    .find((keepAlive) => typeof keepAlive === 'boolean');
}

/** If there are too many tiles, widgets with an explicit `keepAlive` come first, and then widgets near the viewport. */
function priorityOf(tile: Tile, tree: Tree): number {
  return (keepAliveOf(tile, tree) ? 2 : 0) + (tile.isNearViewport ? 1 : 0);
}

function widgetCountOf({ tiles }: KeptLayout): number {
  return tiles.filter((tile) => !isGroup(tile)).length;
}

function isGroup({ widgetRef }: Tile): boolean {
  return widgetRef.widget().group;
}

/** A widget that is still loading, or that failed to start, has no instance to keep. */
function hasInstance({ content }: Tile): boolean {
  const failedToStart = content.failure() !== undefined && !content.isSuspended;
  return !content.componentToCreate && !content.loading() && !failedToStart;
}

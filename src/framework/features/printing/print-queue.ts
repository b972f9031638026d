import {
  afterRenderEffect,
  ApplicationRef,
  computed,
  inject,
  Injectable,
  NgZone,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Tile } from '../../grid/render/tile';
import { Tiles } from '../../grid/render/tiles';
import { Measurements } from '../../state/measurements';
import { PrintState } from './print-state';

/**
 * How long to wait for the app's own requests, once the widgets are ready. With zone.js, any repeating timer keeps the
 * app unstable for good, so the wait is short there.
 */
const MAX_WAIT_MS = { zoneless: 30_000, zone: 3000 };

/** Carries out `store.print()`: it opens the browser's Print once no widget is loading any more. */
@Injectable()
export class PrintQueue {
  private readonly application = inject(ApplicationRef);
  private readonly zone = inject(NgZone);
  private readonly state = inject(PrintState);
  private readonly tiles = inject(Tiles);
  /** The tiles to wait for. It is `undefined` until the grid has created them for the request. */
  private readonly awaitedTiles = signal<readonly Tile[] | undefined>(undefined, {
    equal: (a, b) => a?.length === b?.length && !a?.some((tile, index) => tile !== b?.[index]),
  });

  /** The share of the widgets that are ready, from 0 to 1. */
  readonly progress: Signal<number> = computed(() => {
    const tiles = this.awaitedTiles();
    if (!tiles) return 0;
    const loading = tiles.filter(
      ({ content, widgetRef }) => content.loading() || widgetRef.status()?.state === 'loading',
    );
    return tiles.length ? 1 - loading.length / tiles.length : 1;
  });

  constructor() {
    const { shown } = inject(Measurements);
    afterRenderEffect((onCleanup) => {
      if (!this.state.isRequested() || !shown()) return untracked(() => this.cancel());
      if (this.progress() < 1) return;
      let isObsolete = false;
      onCleanup(() => {
        isObsolete = true;
      });
      void this.whenAppIsStable().then(() => {
        if (!isObsolete && this.progress() === 1) this.print();
      });
    });
  }

  /** Call it after each render while a request waits. */
  watchTiles(): void {
    this.awaitedTiles.set([...this.tiles.all()]);
  }

  cancel(): void {
    this.awaitedTiles.set(undefined);
    this.state.finish(false);
  }

  private print(): void {
    this.awaitedTiles.set(undefined);
    window.print();
    this.state.finish(true);
  }

  /** Resolves in a later task, once the app is stable or the longest wait is over. */
  private whenAppIsStable(): Promise<void> {
    const maxWait = this.zone instanceof NgZone ? MAX_WAIT_MS.zone : MAX_WAIT_MS.zoneless;
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, maxWait);
      void this.application.whenStable().then(() => {
        clearTimeout(timer);
        setTimeout(resolve);
      });
    });
  }
}

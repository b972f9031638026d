import {
  afterRenderEffect,
  ApplicationRef,
  computed,
  DestroyRef,
  inject,
  Injectable,
  NgZone,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { delay, filter, firstValueFrom, race, timer } from 'rxjs';
import { Tile } from '../../grid/render/tile';
import { Tiles } from '../../grid/render/tiles';
import { Interaction } from '../../state/interaction';
import { Measurements } from '../../state/measurements';

/** How long the app's own requests are waited for once the widgets are ready. With zone.js, a timer alone never ends. */
const PATIENCE_MS = { zoneless: 30_000, zone: 3000 };

/** Carries out `store.print()`: it has every widget created, and prints once none of them is loading. */
@Injectable()
export class PrintQueue {
  private readonly application = inject(ApplicationRef);
  private readonly zone = inject(NgZone);
  private readonly interaction = inject(Interaction);
  private readonly tiles = inject(Tiles);
  /** `undefined` until the grid has been painted for the request. */
  private readonly waitingFor = signal<readonly Tile[] | undefined>(undefined, {
    equal: (a, b) => a?.length === b?.length && !a?.some((tile, index) => tile !== b?.[index]),
  });

  /** The part of the widgets that are ready, from 0 to 1. */
  readonly progress: Signal<number> = computed(() => {
    const tiles = this.waitingFor();
    if (!tiles) return 0;
    const loading = tiles.filter(
      ({ content, widgetRef }) => content.loading() || widgetRef.status()?.state === 'loading',
    );
    return tiles.length ? 1 - loading.length / tiles.length : 1;
  });

  constructor() {
    const { shown } = inject(Measurements);
    afterRenderEffect((onCleanup) => {
      const request = this.interaction.printing();
      if (!request || !shown()) return untracked(() => this.finish(false));
      if (this.progress() < 1) return;
      let wanted = true;
      void this.whenAppIsStable().then(() => wanted && this.progress() === 1 && this.finish(true));
      onCleanup(() => (wanted = false));
    });
    inject(DestroyRef).onDestroy(() => this.finish(false));
  }

  /** Call it after each paint. */
  sync(): void {
    if (this.interaction.printing()) this.waitingFor.set([...this.tiles.all()]);
  }

  finish(print: boolean): void {
    const request = this.interaction.printing();
    this.waitingFor.set(undefined);
    if (print) window.print();
    this.interaction.printing.set(undefined);
    request?.(print);
  }

  private whenAppIsStable(): Promise<unknown> {
    const patience = this.zone instanceof NgZone ? PATIENCE_MS.zone : PATIENCE_MS.zoneless;
    return firstValueFrom(
      race(this.application.isStable.pipe(filter(Boolean)), timer(patience)).pipe(delay(0)),
    );
  }
}

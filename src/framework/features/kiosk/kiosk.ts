import {
  afterRenderEffect,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { Listeners } from '../../dom/listeners';
import { focusGrid } from '../../grid/focus-grid';
import { DROP_TARGETS } from '../../grid/gestures/drop-targets';
import { Tiles } from '../../grid/render/tiles';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { Control, Extension } from '../../state/extension';
import { Measurements } from '../../state/measurements';
import { isSeconds } from '../polling/poll-every';
import { keepAwake } from './keep-awake';
import { KioskBar } from './kiosk-bar';

const PARAM = 'kiosk';
/** For how long at least the turns rest after the last input. */
const PAUSE_MS = 60_000;
/** How often what has failed is tried again. */
const RECOVER_MS = 30_000;

/** One dashboard's kiosk mode. */
export class Kiosk implements Extension {
  private readonly navigator = inject(DashboardConfig).inputs.navigator;
  private readonly active = inject(ActiveView);
  private readonly store = inject(DashboardStore);
  private readonly zone = inject(NgZone);
  private readonly grids = inject(DROP_TARGETS);
  private readonly shown = inject(Measurements).shown;
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  readonly bar = KioskBar;
  readonly paused = signal(false);
  /** The parameter's value. Without a router it is kept here alone. */
  private readonly param = linkedSignal(computed(() => [this.navigator.query?.()[PARAM]].flat()[0]));
  private readonly isOn = computed(() => this.param() !== undefined && this.shown());
  private readonly ms = computed(
    () => 1000 * (isSeconds(Number(this.param())) ? Number(this.param()) : this.seconds),
  );

  constructor(
    private readonly seconds: number,
    private readonly hasControl: boolean,
  ) {
    afterRenderEffect((onCleanup) => {
      const ms = this.ms();
      if (!this.isOn()) return;
      const stops = untracked(() => [this.takeTurns(ms), this.recover(), keepAwake(this.host.ownerDocument)]);
      onCleanup(() => stops.forEach((stop) => stop()));
    });
  }

  mode(): 'kiosk' | undefined {
    return this.param() === undefined ? undefined : 'kiosk';
  }

  controls(): Control[] {
    const disabled = !this.active.ready() || this.store.dirty();
    return this.hasControl
      ? [
          {
            name: 'kiosk',
            action: 'kiosk',
            label: 'kiosk',
            icon: 'display',
            disabled,
            run: () => this.set(''),
          },
        ]
      : [];
  }

  /** `undefined` ends it. */
  set(value: string | undefined): void {
    // The control that was used goes.
    focusGrid(this.host);
    this.param.set(value);
    this.navigator.setQuery?.({ [PARAM]: value === undefined ? undefined : [value] }, false);
  }

  private takeTurns(ms: number): () => void {
    let timer: ReturnType<typeof setTimeout>;
    const wait = (delay: number): void => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        wait(ms);
        this.zone.run(() => this.turn());
      }, delay);
    };
    const pause = (): void => {
      this.paused.set(true);
      wait(Math.max(ms, PAUSE_MS));
    };
    const [listeners, document] = [new Listeners(), this.host.ownerDocument];
    for (const type of ['pointerdown', 'keydown', 'wheel'] as const)
      listeners.on(document, type, pause, { capture: true, passive: true });
    // A browser also reports a resting pointer, when the page changes under it.
    let last = '';
    listeners.on(
      document,
      'pointermove',
      ({ screenX, screenY }) => last !== (last = `${screenX},${screenY}`) && pause(),
    );
    listeners.on(
      document,
      'keydown',
      (event) =>
        event.key === 'Escape' && !event.defaultPrevented && this.zone.run(() => this.set(undefined)),
    );
    wait(ms);
    return () => {
      clearTimeout(timer);
      listeners.stop();
      this.paused.set(false);
    };
  }

  /** Widgets load their data anew when their layout's turn comes. A single layout never leaves, so it is told to. */
  private turn(): void {
    this.paused.set(false);
    const tabs = this.active.tabs();
    const next = tabs[(tabs.findIndex(({ segment }) => segment === this.active.segment()) + 1) % tabs.length];
    if (tabs.length < 2) this.store.refresh();
    if (next) this.active.go({ layout: next.segment }, true);
  }

  private recover(): () => void {
    const retry = (): void => {
      const tiles =
        this.grids
          .get(this.host.querySelector('.ftui-stage') ?? this.host)
          ?.get(Tiles)
          .nearViewport() ?? [];
      for (const { content, widgetRef } of tiles) {
        const dataFailed = widgetRef.status()?.state === 'failed';
        const reload = dataFailed ? widgetRef.status()?.retry : undefined;
        if (reload) this.zone.run(reload);
        else if (dataFailed || content.failure() !== undefined) this.zone.run(() => content.retry());
      }
    };
    const [timer, listeners] = [setInterval(retry, RECOVER_MS), new Listeners()];
    listeners.on(window, 'online', retry);
    return () => {
      clearInterval(timer);
      listeners.stop();
    };
  }
}

import {
  afterRenderEffect,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  NgZone,
  Signal,
  untracked,
} from '@angular/core';
import { Listeners } from '../../dom/listeners';
import { focusGrid } from '../../grid/focus-grid';
import { Tiles } from '../../grid/render/tiles';
import { CodeLoader } from '../../loading/code-loader';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { DashboardStore } from '../../state/dashboard-store';
import { Control, DashboardMode, Extension, ExtensionView, GridHandle } from '../../state/extension';
import { Measurements } from '../../state/measurements';
import { SavedDocuments } from '../../storage/saved-documents';
import { isSeconds } from '../../values/seconds';
import { keepAwake } from './keep-awake';
import { KioskBar, KioskControls } from './kiosk-bar';
import { KIOSK_LABELS } from './kiosk-labels';
import { Rotation } from './rotation';
import { reloadUnattended, takeResume } from './self-reload';

const QUERY_PARAM = 'kiosk';
/** How often the kiosk tries to recover from failures. */
const RECOVER_MS = 30_000;

/** The extension behind `withKiosk`: it shows one dashboard's layouts in turn, and recovers from failures unattended. */
export class Kiosk implements Extension, KioskControls {
  private readonly config = inject(DashboardConfig);
  private readonly navigator = this.config.inputs.navigator;
  private readonly active = inject(ActiveView);
  private readonly store = inject(DashboardStore);
  private readonly codeLoader = inject(CodeLoader);
  private readonly documents = inject(SavedDocuments);
  private readonly zone = inject(NgZone);
  private readonly isShown = inject(Measurements).shown;
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly rotation = new Rotation(() => this.zone.run(() => this.showNextLayout()));
  private tiles: Tiles | undefined;

  /** The value of the query parameter, or `undefined` if the kiosk is off. Without a router, it is kept only here. */
  private readonly param = linkedSignal(computed(() => [this.navigator.query?.()[QUERY_PARAM]].flat()[0]));
  private readonly isRunning = computed(() => this.isActive() && this.isShown());
  private readonly intervalMs = computed(() => {
    const seconds = Number(this.param());
    return 1000 * (isSeconds(seconds) ? seconds : this.defaultSeconds);
  });

  readonly labels = KIOSK_LABELS;
  readonly bar: ExtensionView = { component: KioskBar, inputs: { kiosk: this } };
  readonly isActive: Signal<boolean> = computed(() => this.param() !== undefined);
  readonly isPaused: Signal<boolean> = this.rotation.isPaused;

  constructor(
    private readonly defaultSeconds: number,
    private readonly hasControl: boolean,
  ) {
    afterRenderEffect((onCleanup) => {
      const intervalMs = this.intervalMs();
      if (this.isRunning()) onCleanup(untracked(() => this.start(intervalMs)));
    });
    afterRenderEffect(() => {
      if (this.needsReload()) untracked(() => this.reload());
    });
  }

  mode(): DashboardMode | undefined {
    return this.isActive() ? { readOnly: true, standalone: true } : undefined;
  }

  controls(): Control[] {
    if (!this.hasControl) return [];
    const disabled = !this.active.ready() || this.store.dirty();
    const run = (): void => this.setParam('');
    return [{ name: 'kiosk', action: 'kiosk', label: 'kiosk', icon: 'display', disabled, run }];
  }

  attachToGrid({ injector }: GridHandle): void {
    this.tiles = injector.get(Tiles);
    if (!this.navigator.query && takeResume(this.config.key() ?? '')) this.param.set('');
  }

  leave(): void {
    this.setParam(undefined);
  }

  private setParam(value: string | undefined): void {
    // The button that was just used is about to disappear.
    focusGrid(this.host);
    this.param.set(value);
    this.navigator.setQuery?.({ [QUERY_PARAM]: value === undefined ? undefined : [value] }, false);
  }

  /** Returns the function that stops the kiosk's timers and listeners. */
  private start(intervalMs: number): () => void {
    const document = this.host.ownerDocument;
    const listeners = new Listeners();
    this.rotation.start(document, intervalMs);
    listeners.on(document, 'keydown', ({ key, defaultPrevented }) => {
      if (key === 'Escape' && !defaultPrevented) this.zone.run(() => this.leave());
    });
    listeners.on(window, 'online', () => this.recover());
    const recoveryTimer = setInterval(() => this.recover(), RECOVER_MS);
    const allowSleep = keepAwake(document);
    return () => {
      this.rotation.stop();
      listeners.stop();
      clearInterval(recoveryTimer);
      allowSleep();
    };
  }

  private showNextLayout(): void {
    const tabs = this.active.tabs();
    const index = tabs.findIndex(({ segment }) => segment === this.active.segment());
    const next = tabs[(index + 1) % tabs.length];
    // Widgets load their data when their layout comes round again. A single layout never leaves, so it is refreshed.
    if (tabs.length < 2) this.store.refresh();
    if (next) this.active.go({ layout: next.segment }, true);
  }

  /** Does what a person would: it retries the downloads and the widgets that have failed, or reloads the page. */
  private recover(): void {
    this.codeLoader.retryFailed();
    for (const { content, widgetRef } of this.tiles?.nearViewport() ?? []) {
      const status = widgetRef.status();
      const hasDataFailed = status?.state === 'failed';
      if (hasDataFailed && status.retry) this.zone.run(status.retry);
      else if (hasDataFailed || content.failure() !== undefined) this.zone.run(() => content.retry());
    }
    if (this.needsReload()) this.reload();
  }

  /** While somebody uses the display, the page is not reloaded under their hands. They see the Reload button. */
  private needsReload(): boolean {
    return this.isRunning() && !!this.codeLoader.reloadReason() && !this.isPaused() && !this.store.dirty();
  }

  private reload(): void {
    const mayReload = async (): Promise<boolean> => (await this.documents.saveAll()) && this.needsReload();
    void reloadUnattended(mayReload, this.navigator.query ? undefined : (this.config.key() ?? ''));
  }
}

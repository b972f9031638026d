import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  DestroyRef,
  effect,
  inject,
  linkedSignal,
  NgZone,
  PLATFORM_ID,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Listeners } from '../../dom/listeners';
import { CodeLoader } from '../../loading/code-loader';
import { Setup } from '../../resolve/setup';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { STORAGE, STORAGE_SCOPE } from '../../state/features';
import { Layer } from '../../state/session/layer';
import { ViewSession } from '../../state/session/view-session';
import { Owner } from '../../storage/owner';
import { isRemote } from '../../storage/remote-storage';
import { FtuiStorage } from '../../storage/storage';
import { Scope, storageKey } from '../../storage/storage-key';
import { nameOfScope } from '../../storage/storage-scope';
import { PublishedDocument } from './published-document';
import { Version } from './versions';

/** How long a dashboard waits for the published document before it opens with the copy that this browser has kept. */
const MAX_WAIT_MS = 3000;

type LayerCode = typeof import('../../resolve/layer/add-layer');

/** This is a download of its own, since `toView` shares it with apps that do not publish. */
const importLayerCode = (): Promise<LayerCode> => import('../../resolve/layer/add-layer');

/** The published layout of one dashboard, as a layer under the user's edits. It decides which version shows, and when. */
export class PublishedLayer implements Layer {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly codeLoader = inject(CodeLoader);
  private readonly zone = inject(NgZone);
  private readonly personalStorage = inject(STORAGE);
  private readonly userScope = inject(STORAGE_SCOPE, { optional: true });
  private readonly isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  private readonly code = signal<LayerCode | undefined>(undefined);
  private readonly firstLoads = new WeakMap<PublishedDocument, Promise<void>>();

  private readonly key = computed(() => {
    const name = this.config.key();
    if (name === undefined || !this.isBrowser) return undefined;
    // Where one storage also holds the users' documents, a suffix keeps the keys apart. No other key has a `~`.
    const suffix = isSameStorage(this.storage, this.personalStorage) ? '~published' : '';
    return storageKey(name, this.scope()) + suffix;
  });
  /** Names the present user and team. What one of them has begun to publish is not sent as another. */
  private readonly member = nameOfScope(() => JSON.stringify([this.userScope?.currentName(), this.scope()]));
  /** It is `undefined` on a server, and for a dashboard that has no key. */
  readonly document = computed(() => {
    const key = this.key();
    return key === undefined
      ? undefined
      : new PublishedDocument(this.storage, key, undefined, new Owner(this.member));
  });
  /** The version that shows. It lags behind the document's newest while an update would disturb the user. */
  private readonly shownVersion = signal<Version | undefined>(undefined);
  /** An earlier version that a publisher is looking at, without their own edits. */
  readonly previewed = linkedSignal<unknown, Version | undefined>({
    source: computed(() => [this.document(), this.active.session(), this.canPublish()]),
    computation: () => undefined,
  });
  /** Whether the code that applies a version could not be downloaded. */
  readonly isCodeMissing = signal(false);

  /** Call it in the dashboard's injection context. */
  constructor(
    private readonly storage: FtuiStorage,
    private readonly scope: Signal<Scope>,
    readonly canPublish: Signal<boolean>,
  ) {
    effect((onCleanup) => {
      const document = this.document();
      if (document) onCleanup(untracked(() => this.zone.runOutsideAngular(() => this.watch(document))));
    });
    effect(() => {
      if (this.document()?.versions()) untracked(() => this.active.updateGate.whenOpen(this.showNewest));
    });
    const cancel = this.codeLoader.whenLoaded(importLayerCode, (code) => {
      this.code.set(code);
      this.isCodeMissing.set(false);
    });
    inject(DestroyRef).onDestroy(cancel);
  }

  /** Looks for a new version, and tries again what has failed. */
  readonly check = (): void => {
    void this.document()?.check();
    if (this.isCodeMissing()) this.codeLoader.preload(importLayerCode);
  };

  readonly showNewest = (): void => this.shownVersion.set(this.document()?.versions()?.[0]);

  /** Puts this layer under a session's edits. It resolves when the first load has ended or is late, and never rejects. */
  async addTo(session: ViewSession): Promise<void> {
    const document = this.document();
    if (!document) return;
    session.setup.layer.set(this);
    await Promise.all([this.firstLoadOf(document), this.loadCode()]);
  }

  applyTo(declared: Setup): Setup {
    const version = this.previewed() ?? this.shownVersion();
    const code = this.code();
    if (!version || !code) return declared;
    return code.addLayer(declared, version.edits);
  }

  isLoaded(): boolean {
    const document = this.document();
    const versions = document?.versions();
    return !!this.code() && !!versions && !document?.unreachable() && versions[0] === this.shownVersion();
  }

  reasonToHideEdits(): string | undefined {
    return this.previewed() && 'ngx-ftui: an earlier version is being previewed; close that first.';
  }

  private async loadCode(): Promise<void> {
    try {
      await this.codeLoader.load(importLayerCode);
    } catch (error) {
      console.error('ngx-ftui: could not load the code for published layouts.', error);
      this.isCodeMissing.set(true);
    }
  }

  private firstLoadOf(document: PublishedDocument): Promise<void> {
    const firstLoad =
      this.firstLoads.get(document) ??
      this.zone.runOutsideAngular(() => loadInTime(document)).then(this.showNewest);
    this.firstLoads.set(document, firstLoad);
    return firstLoad;
  }

  /** Looks for a new version whenever one may have been missed. Returns the function that stops it. */
  private watch(document: PublishedDocument): () => void {
    void this.firstLoadOf(document);
    const listeners = new Listeners();
    listeners.on(window, 'focus', this.check);
    listeners.on(window, 'online', this.check);
    listeners.on(window.document, 'visibilitychange', () => {
      if (!window.document.hidden) this.check();
    });
    listeners.on(window, 'storage', ({ key }) => {
      // Another tab has published, or has seen a new version.
      if (key === document.localCopyKey) this.check();
    });
    const stopWatching = this.storage.watch?.(document.key, this.check);
    return () => {
      listeners.stop();
      stopWatching?.();
      document.owner?.cancelRequestsIfAway();
    };
  }
}

function isSameStorage(a: FtuiStorage, b: FtuiStorage): boolean {
  return isRemote(a) && isRemote(b) ? a.url === b.url : a === b;
}

/** Resolves when the document has loaded, or after `MAX_WAIT_MS` with the kept copy. */
function loadInTime(document: PublishedDocument): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      document.fallBack();
      resolve();
    }, MAX_WAIT_MS);
    void document.check().then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

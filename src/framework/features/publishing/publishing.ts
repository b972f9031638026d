import { isPlatformBrowser } from '@angular/common';
import {
  computed,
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
import { EditingLoader } from '../../editing/editing-loader';
import { renamerFor } from '../../resolve/renames/apply-renames';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { Control, Extension, PublishOptions } from '../../state/extension';
import { Scope, STORAGE } from '../../state/features';
import { DeclaredSetup, Layer, LayeredSetup } from '../../state/session/layer';
import { ViewSession } from '../../state/session/view-session';
import { FtuiStorage, isRemote } from '../../storage/storage';
import { storageKey } from '../../storage/storage-key';
import { errorMessage } from '../../values/error-message';
import { sameData } from '../../values/json';
import { throwError } from '../../values/rules';
import { pollEvery } from '../polling/poll-every';
import type { Sharing } from './publish-edits';
import { PublishedDocument } from './published-document';
import { PublishingBar } from './publishing-bar';
import type { Version } from './versions';

/** How long a dashboard waits for the published document, before it opens with the last copy. */
const PATIENCE_MS = 3000;

/** One dashboard's published layer: which version shows, when it looks for another, and the publisher's commands. */
export class Publishing implements Extension, Layer {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly loader = inject(EditingLoader);
  private readonly zone = inject(NgZone);
  private readonly personal = inject(STORAGE);
  private readonly inBrowser = isPlatformBrowser(inject(PLATFORM_ID));

  readonly bar = PublishingBar;
  private readonly key = computed(() => {
    const [name, { storage, personal }] = [this.config.key(), this];
    if (name === undefined || !this.inBrowser) return undefined;
    const isShared =
      isRemote(storage) && isRemote(personal) ? storage.url === personal.url : storage === personal;
    // No other key has a `~`.
    return storageKey(name, this.scope()) + (isShared ? '~published' : '');
  });
  readonly document = computed(() => {
    const key = this.key();
    return key === undefined ? undefined : new PublishedDocument(this.storage, key);
  });
  /** The version that shows. It lags behind the document's while an update would disturb the user. */
  private readonly current = signal<
    { readonly document: PublishedDocument; readonly version?: Version } | undefined
  >(undefined, {
    equal: (a, b) => a?.document === b?.document && a?.version === b?.version,
  });
  readonly previewed = linkedSignal<unknown, Version | undefined>({
    source: computed(() => [this.document(), this.active.session(), this.canPublish()]),
    computation: () => undefined,
  });
  private readonly breakpoints = computed(() => this.config.options().breakpoints, {
    equal: (a, b) => sameData(a, b),
  });
  readonly check = (): void => void this.document()?.check();
  /** Loaded apart, since `toView` shares it with apps that do not publish. */
  private readonly code = signal<typeof import('../../resolve/flatten') | undefined>(undefined);
  readonly hasNoCode = signal(false);
  private readonly openings = new WeakMap<PublishedDocument, Promise<void>>();

  constructor(
    private readonly storage: FtuiStorage,
    private readonly canPublish: Signal<boolean>,
    private readonly scope: Signal<Scope>,
    pollSeconds: number | false,
  ) {
    if (pollSeconds) pollEvery(pollSeconds, this.check);
    effect((onCleanup) => {
      const document = this.document();
      if (document) onCleanup(untracked(() => this.zone.runOutsideAngular(() => this.watch(document))));
    });
    effect(() => this.document()?.versions() && untracked(() => this.active.updateGate.next(this.catchUp)));
  }

  async open(session: ViewSession): Promise<void> {
    const document = this.document();
    if (!document) return;
    session.setup.layer.set(this);
    await Promise.all([this.opening(document), this.loadCode()]);
  }

  applyTo(declared: DeclaredSetup): LayeredSetup {
    const [version, code] = [this.previewed() ?? this.current()?.version, this.code()];
    if (!version || !code) return declared;
    return {
      ...declared,
      ...code.flatten(
        code.setupForEveryone(declared),
        renamerFor(declared)(version.edits).edits,
        this.breakpoints(),
      ),
    };
  }

  reasonToHideEdits(): string | undefined {
    return this.isPreview()
      ? 'ngx-ftui: an earlier version is being previewed; close that first.'
      : undefined;
  }

  isPreview(): boolean {
    return !!this.previewed();
  }

  isLoaded(): boolean {
    const document = this.document();
    return (
      !!this.code() &&
      !!document?.versions() &&
      !document.unreachable() &&
      document.versions()?.[0] === this.current()?.version
    );
  }

  mode(): 'preview' | undefined {
    return this.isPreview() ? 'preview' : undefined;
  }

  controls(): Control[] {
    if (this.canPublish() !== true || !this.document() || this.config.editMode() === 'never') return [];
    const control = (name: 'publish' | 'versions', icon: string, disabled: boolean): Control => ({
      name,
      icon,
      action: name,
      label: name,
      opens: 'dialog',
      disabled: disabled || !this.active.ready(),
      run: (anchor) =>
        this.loader.use(
          anchor,
          (_, opener, dialogs) => dialogs[name](opener, this),
          () => import('./dialogs'),
        ),
    });
    return [
      control('versions', 'clock-history', !!this.active.session()?.dirty()),
      control('publish', 'send', this.isPreview()),
    ];
  }

  async publish({ note = '', widgetData }: PublishOptions): Promise<void> {
    const sharing = this.sharing();
    if (typeof note !== 'string') throwError(errorMessage('the note', note, 'use text'));
    const handOver = await (await import('./publish-edits')).share(sharing, note.trim(), widgetData);
    this.previewed.set(undefined);
    this.catchUp();
    handOver();
  }

  /** Publishes an earlier version again, as a new one. The publisher's own edits stay theirs. */
  async restore({ edits }: Version, note: string): Promise<void> {
    await this.sharing().document.add(note, () => edits);
    this.previewed.set(undefined);
    this.catchUp();
  }

  /** Throws if this user cannot publish here. */
  sharing(): Sharing {
    const [session, document] = [this.active.session(), this.document()];
    if (this.canPublish() !== true)
      throwError(errorMessage('canPublish', this.canPublish(), 'this user may not publish'));
    if (!session || !document)
      throwError(errorMessage('dashboardOptions.id', undefined, 'give the dashboard one to publish it'));
    return { session, document, breakpoints: this.breakpoints() };
  }

  private async loadCode(): Promise<void> {
    try {
      this.code.set(this.code() ?? (await import('../../resolve/flatten')));
    } catch (error) {
      console.error('ngx-ftui: could not load the code for published layouts.', error);
      this.hasNoCode.set(true);
    }
  }

  private readonly catchUp = (): void => {
    const document = this.document();
    this.current.set(document && { document, version: document.versions()?.[0] });
  };

  /** Resolves once the first load has ended, or is late. */
  private opening(document: PublishedDocument): Promise<void> {
    const load = (resolve: () => void): void => {
      const timer = setTimeout(() => (document.fallBack(), resolve()), PATIENCE_MS);
      void document.check().then(() => (clearTimeout(timer), resolve()));
    };
    const opening =
      this.openings.get(document) ??
      new Promise<void>((resolve) => this.zone.runOutsideAngular(() => load(resolve))).then(this.catchUp);
    this.openings.set(document, opening);
    return opening;
  }

  /** Returns the function that stops it. */
  private watch(document: PublishedDocument): () => void {
    void this.opening(document);
    const listeners = new Listeners();
    listeners.on(window, 'focus', this.check);
    listeners.on(window, 'online', this.check);
    listeners.on(window.document, 'visibilitychange', () => window.document.hidden || this.check());
    // Another tab has published, or has seen a new version.
    listeners.on(window, 'storage', ({ key }) => key === document.copyName && this.check());
    const stop = this.storage.watch?.(document.key, this.check);
    return () => {
      listeners.stop();
      stop?.();
    };
  }
}

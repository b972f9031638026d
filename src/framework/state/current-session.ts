import {
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  Injectable,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { Subject } from 'rxjs';
import { CodeLoader, loadedCode } from '../loading/code-loader';
import { TaskRunner } from '../scheduling/task-runner';
import { SavedDocuments } from '../storage/saved-documents';
import { storageKey } from '../storage/storage-key';
import { DashboardConfig } from './dashboard-config';
import { STORAGE, STORAGE_SCOPE } from './features';
import { applyInitialState, importFileCode } from './importing';
import { Measurements } from './measurements';
import { DeclaredSetup } from './session/layer';
import { DashboardChange, ViewSession } from './session/view-session';
import { UpdateGate } from './update-gate';

/** Keeps one dashboard's session open, and replaces it when the dashboard's key or the storage scope changes. */
@Injectable()
export class CurrentSession {
  private readonly config = inject(DashboardConfig);
  private readonly measurements = inject(Measurements);
  private readonly storage = inject(STORAGE);
  private readonly scope = inject(STORAGE_SCOPE);
  private readonly documents = inject(SavedDocuments);
  private readonly codeLoader = inject(CodeLoader);
  private readonly tasks = inject(TaskRunner);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly current = signal<ViewSession | undefined>(undefined);
  /** The commands that were given before the session was ready. */
  private readonly waitingCommands: ((session: ViewSession) => void)[] = [];
  private openKey: string | undefined;
  private stopWatching: (() => void) | undefined;
  private stopAwaitingCode: (() => void) | undefined;

  readonly session: Signal<ViewSession | undefined> = this.current.asReadonly();
  /** The changes of all sessions in turn. */
  readonly changes = new Subject<DashboardChange>();
  readonly updateGate = new UpdateGate(() => !!this.session()?.dirty());

  constructor() {
    effect(() => {
      const name = this.config.key();
      const key = name === undefined ? undefined : storageKey(name, this.scope());
      const declared = this.config.declared();
      untracked(() => this.openSessionFor(key, declared));
    });
    inject(DestroyRef).onDestroy(() => {
      this.disconnect();
      this.current.set(undefined);
      this.changes.complete();
    });
  }

  /** Runs a command now, or as soon as saved state has loaded. */
  whenReady(command: (session: ViewSession) => void): void {
    untracked(() => {
      const session = this.session();
      if (session?.ready()) command(session);
      else this.waitingCommands.push(command);
    });
  }

  /** Looks for changes to the user's document, and shows them once that does not disturb the user. */
  readonly poll = (): void => {
    const mayUpdate = (): boolean => {
      const isOpen = this.updateGate.isOpen();
      if (!isOpen) this.updateGate.whenOpen(this.poll);
      return isOpen;
    };
    // The gate is asked again when the response has come.
    if (mayUpdate()) this.session()?.connection.poll(mayUpdate);
  };

  private openSessionFor(key: string | undefined, declared: DeclaredSetup): void {
    const previous = this.session();
    if (previous && key === this.openKey) return previous.setup.declared.set(declared);
    previous?.endDraft(false);
    this.disconnect();
    this.openKey = key;
    if (key === undefined) {
      console.warn('ngx-ftui: this <ftui-dashboard> saves nothing; give it [options]="{ id: \'…\' }".');
    }
    const document = this.documents.get(this.storage, key);
    const { surroundings } = this.measurements;
    const session = new ViewSession(document, declared, surroundings, (change) => this.changes.next(change));
    this.stopWatching = session.connection.watch(this.poll);
    this.current.set(session);
    this.tasks.run(() => this.load(session));
  }

  private disconnect(): void {
    this.stopWatching?.();
    this.stopAwaitingCode?.();
    this.session()?.connection.close();
  }

  private async load(session: ViewSession): Promise<void> {
    await Promise.all([
      session.connection.open(),
      ...this.config.extensions.map((extension) => extension.open?.(session)),
      this.loadInitialState(session),
    ]);
    if (this.session() !== session) return;
    session.ready.set(true);
    for (const command of this.waitingCommands.splice(0)) {
      try {
        command(session);
      } catch (error) {
        this.errorHandler.handleError(error);
      }
    }
  }

  /** It never rejects. If the code cannot be downloaded, the dashboard opens without the state and gets it later. */
  private async loadInitialState(session: ViewSession): Promise<void> {
    const { initialState } = this.config.options();
    this.config.reportLate('initialState', []);
    if (initialState === undefined) return;
    try {
      await applyInitialState(await this.codeLoader.load(importFileCode), session, initialState);
    } catch (error) {
      if (this.session() !== session) return;
      this.config.reportLate('initialState', [(error as Error).message]);
      if (loadedCode(importFileCode)) return;
      this.stopAwaitingCode = this.codeLoader.whenLoaded(importFileCode, () =>
        this.loadInitialState(session),
      );
    }
  }
}

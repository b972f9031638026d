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
import { STORAGE, STORAGE_SCOPE, WAITING_DRAFTS } from './features';
import { applyInitialState, importFileCode } from './importing';
import { Measurements } from './measurements';
import { DeclaredSetup } from './session/layer';
import { DashboardChange, ViewSession } from './session/view-session';
import { UpdateGate } from './update-gate';

interface WaitingCommand {
  /** The scope in which the command was given. Without one, the command is for whichever user comes first. */
  readonly scopeName: string | undefined;
  readonly run: (session: ViewSession) => void;
}

/** Keeps one dashboard's session open, and replaces it when the dashboard's key or the storage scope changes. */
@Injectable()
export class CurrentSession {
  readonly #config = inject(DashboardConfig);
  readonly #measurements = inject(Measurements);
  readonly #storage = inject(STORAGE);
  readonly #scope = inject(STORAGE_SCOPE, { optional: true }) ?? undefined;
  readonly #waitingDrafts = inject(WAITING_DRAFTS, { optional: true });
  readonly #documents = inject(SavedDocuments);
  readonly #codeLoader = inject(CodeLoader);
  readonly #tasks = inject(TaskRunner);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #current = signal<ViewSession | undefined>(undefined);
  /** The commands that were given before the session was ready. */
  #waitingCommands: WaitingCommand[] = [];
  #openKey: string | undefined;
  #openScopeName: string | undefined;
  #stopWatching: (() => void) | undefined;
  #stopAwaitingCode: (() => void) | undefined;

  readonly session: Signal<ViewSession | undefined> = this.#current.asReadonly();
  /** The changes of all sessions in turn. */
  readonly changes = new Subject<DashboardChange>();
  readonly updateGate = new UpdateGate(() => !!this.session()?.dirty());

  constructor() {
    effect(() => {
      const name = this.#config.key();
      const key = name === undefined ? undefined : storageKey(name, this.#scope?.value());
      const declared = this.#config.declared();
      untracked(() => this.#openSessionFor(key, declared));
    });
    inject(DestroyRef).onDestroy(() => {
      this.#disconnect();
      this.#current.set(undefined);
      this.changes.complete();
    });
  }

  /** Runs a command now, or as soon as the present user's saved state has loaded. */
  whenReady(command: (session: ViewSession) => void): void {
    untracked(() => {
      const session = this.session();
      const scopeName = this.#scopeName();
      // After a change of the scope, the session is still the last user's until the effect has run.
      if (session?.ready() && scopeName === this.#openScopeName) command(session);
      else this.#waitingCommands.push({ scopeName, run: command });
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

  /** A dashboard with no key has the same session for every user. */
  #scopeName(): string | undefined {
    return this.#scope && this.#config.key() !== undefined ? this.#scope.currentName() : undefined;
  }

  #openSessionFor(key: string | undefined, declared: DeclaredSetup): void {
    const previous = this.session();
    if (previous && key === this.#openKey) {
      previous.setup.declared.set(declared);
      if (previous.ready()) this.#runWaitingCommands(previous);
      return;
    }
    const hasUserChanged = this.#scopeName() !== this.#openScopeName;
    if (hasUserChanged && previous?.dirty()) this.#waitingDrafts?.keep(previous);
    else previous?.endDraft(false);
    this.#disconnect();
    this.#openKey = key;
    this.#openScopeName = this.#scopeName();
    if (key === undefined) {
      console.warn('ngx-ftui: this <ftui-dashboard> saves nothing; give it [options]="{ id: \'…\' }".');
    }
    const document = this.#documents.get(this.#storage, key, this.#scope);
    const { surroundings } = this.#measurements;
    const session = new ViewSession(document, declared, surroundings, (change) => this.changes.next(change));
    this.#stopWatching = session.connection.watch(this.poll);
    this.#current.set(session);
    this.#tasks.run(() => this.#load(session));
  }

  #disconnect(): void {
    this.#stopWatching?.();
    this.#stopAwaitingCode?.();
    this.session()?.connection.close();
  }

  async #load(session: ViewSession): Promise<void> {
    await Promise.all([
      session.connection.open(),
      ...this.#config.extensions.map((extension) => extension.open?.(session)),
      this.#loadInitialState(session),
    ]);
    if (this.session() !== session) return;
    if (this.#config.editMode() === 'toggle') this.#waitingDrafts?.resumeIn(session);
    session.ready.set(true);
    this.#runWaitingCommands(session);
  }

  /** The commands that another user gave wait until that user is back. */
  #runWaitingCommands(session: ViewSession): void {
    if (this.#scopeName() !== this.#openScopeName) return;
    const isDue = ({ scopeName }: WaitingCommand): boolean => !scopeName || scopeName === this.#openScopeName;
    const due = this.#waitingCommands.filter(isDue);
    this.#waitingCommands = this.#waitingCommands.filter((command) => !isDue(command));
    for (const { run } of due) {
      try {
        run(session);
      } catch (error) {
        this.#errorHandler.handleError(error);
      }
    }
  }

  /** It never rejects. If the code cannot be downloaded, the dashboard opens without the state and gets it later. */
  async #loadInitialState(session: ViewSession): Promise<void> {
    const { initialState } = this.#config.options();
    this.#config.reportLate('initialState', []);
    if (initialState === undefined) return;
    try {
      await applyInitialState(await this.#codeLoader.load(importFileCode), session, initialState);
    } catch (error) {
      if (this.session() !== session) return;
      this.#config.reportLate('initialState', [(error as Error).message]);
      if (loadedCode(importFileCode)) return;
      this.#stopAwaitingCode = this.#codeLoader.whenLoaded(importFileCode, () =>
        this.#loadInitialState(session),
      );
    }
  }
}

import { computed, NgZone, Signal, signal } from '@angular/core';
import { writeDocument } from '../model/document';
import { Edit, Edits, listEdits, mergeEdits, NO_EDITS } from '../model/edits';
import { FtuiStorage } from './storage';
import { keptCopyKey } from './storage-key';

/** `'off'`: the dashboard has no key, and saves nothing. `'failed'`: changes are kept in memory, and retried. */
export type SaveState = 'loading' | 'saving' | 'saved' | 'failed' | 'off';
export type StorageFault = 'load' | 'save' | 'damaged' | 'newer';

const MAX_CONFLICTS = 10;
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 30_000;

/** One key's edits, kept in step with a storage: one request at a time, and no write before a successful load. */
export class SavedDocument {
  private readonly stored = signal(NO_EDITS);
  private readonly unsaved = signal<readonly Edit[]>([]);
  private readonly loading = signal(false);
  private readonly failure = signal<'load' | 'save' | undefined>(undefined);
  private readonly unreadable = signal<'damaged' | 'newer' | undefined>(undefined);

  readonly edits: Signal<Edits> = computed(() => mergeEdits(this.stored(), this.unsaved()));
  readonly fault: Signal<StorageFault | undefined> = computed(() => this.failure() ?? this.unreadable());
  readonly state: Signal<SaveState> = computed(() => {
    if (!this.target) return 'off';
    if (this.loading()) return 'loading';
    if (this.failure() || this.unreadable() === 'newer') return 'failed';
    return this.unsaved().length ? 'saving' : 'saved';
  });

  /** The storage's token for what `stored` holds; `undefined` while that is not known. */
  private expected: string | null | undefined;
  private revision = 0;
  /** The text that must be copied aside before the first write replaces it. */
  private toKeep: string | undefined;
  private running: Promise<void> | undefined;
  private users = 0;
  private retryMs = FIRST_RETRY_MS;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly target: { readonly storage: FtuiStorage; readonly key: string } | undefined,
    private readonly zone: NgZone,
  ) {}

  /** Loads afresh, unless another dashboard has it open. Resolves when the load has ended, well or not. */
  async open(): Promise<void> {
    if (this.users++ === 0 && this.target) {
      this.loading.set(true);
      // A save from the last visit may still be on its way.
      while (this.running) await this.running;
      this.expected = undefined;
    }
    await this.sync();
  }

  /** Unsaved edits are still saved, and later ones too. */
  close(): void {
    this.users--;
    if (this.unsaved().length) void this.sync();
    else clearTimeout(this.retryTimer);
  }

  write(edits: readonly Edit[]): void {
    // Merging drops superseded edits, so that the list stays short while saving fails.
    this.unsaved.update((unsaved) => listEdits(mergeEdits(NO_EDITS, [...unsaved, ...edits])));
    void this.sync();
  }

  /** The user has seen the fault. A newer document may be replaced from now on, with a kept copy. */
  accept(): void {
    this.unreadable.set(undefined);
    void this.sync();
  }

  /** Loads if need be, then saves all that is unsaved. */
  sync(): Promise<void> {
    const target = this.target;
    if (!target) return Promise.resolve();
    // A microtask later, so that edits made together are saved together.
    return (this.running ??= Promise.resolve().then(() => this.run(target.storage, target.key)));
  }

  private async run(storage: FtuiStorage, key: string): Promise<void> {
    clearTimeout(this.retryTimer);
    try {
      for (let conflicts = 0; ;) {
        if (this.expected === undefined) await this.load(storage, key);
        if (!this.unsaved().length || this.unreadable() === 'newer') break;
        if (await this.save(storage, key)) conflicts = 0;
        else if (++conflicts > MAX_CONFLICTS) throw new Error('Every attempt met a conflict.');
      }
      this.failure.set(undefined);
      this.retryMs = FIRST_RETRY_MS;
    } catch (error) {
      const failure = this.unsaved().length ? 'save' : 'load';
      if (!this.failure())
        console.error(`ngx-ftui: could not ${failure} "${key}"; trying again later.`, error);
      this.failure.set(failure);
      this.retryLater();
      this.loading.set(false);
    } finally {
      this.running = undefined;
    }
  }

  private async load(storage: FtuiStorage, key: string): Promise<void> {
    const found = await storage.load(key);
    const read = found && (await import('../model/read-document')).readDocument(found.text);
    const toKeep = read?.fault && found?.text;
    if (toKeep !== this.toKeep) this.unreadable.set(read?.fault);
    this.toKeep = toKeep;
    this.stored.set(mergeEdits(NO_EDITS, read?.edits ?? []));
    this.revision = read?.revision ?? 0;
    this.expected = found?.revision ?? null;
    this.loading.set(false);
  }

  /** Whether it was saved; `false` is a conflict. */
  private async save(storage: FtuiStorage, key: string): Promise<boolean> {
    // A conflict here means that the copy exists already.
    if (this.toKeep !== undefined) await storage.save(keptCopyKey(key, this.toKeep), this.toKeep, null);
    const edits = this.edits();
    const sent = new Set(this.unsaved());
    const result = await storage.save(key, writeDocument(edits, this.revision + 1), this.expected ?? null);
    if ('conflict' in result) {
      this.expected = undefined;
      return false;
    }
    this.expected = result.revision;
    this.revision++;
    this.toKeep = undefined;
    this.stored.set(edits);
    this.unsaved.update((unsaved) => unsaved.filter((edit) => !sent.has(edit)));
    return true;
  }

  private retryLater(): void {
    if (this.users === 0 && !this.unsaved().length) return;
    // Outside the zone, or the app would never count as stable while the storage is down.
    this.retryTimer = this.zone.runOutsideAngular(() => setTimeout(() => void this.sync(), this.retryMs));
    this.retryMs = Math.min(this.retryMs * 2, LAST_RETRY_MS);
  }
}

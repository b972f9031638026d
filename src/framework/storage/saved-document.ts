import { computed, NgZone, Signal, signal } from '@angular/core';
import { writeDocument } from '../document/document';
import {
  Edit,
  Edits,
  fieldOf,
  latestOf,
  listEdits,
  mergeEdits,
  missingFrom,
  NO_EDITS,
} from '../document/edits';
import { withoutOldTombstones } from '../document/prune';
import { readDocument } from '../document/read-document';
import { FailureKind, PASSING, RETRIED, StorageFailure } from './failure';
import { RequestScheduler } from './request-scheduler';
import { FtuiStorage, isRemote, loadFrom, Outbox, StoredDocument } from './storage';
import { backupKey } from './storage-key';

/**
 * `'off'`: the dashboard has no key, and saves nothing. `'offline'` and `'failed'`: changes are kept, and sent later.
 */
export type SaveState = 'loading' | 'saving' | 'saved' | 'offline' | 'failed' | 'off';
/** What the user is told, as the name of a label. */
export type StorageFault =
  'loadFailed' | 'saveFailed' | 'damaged' | 'newer' | Exclude<FailureKind, (typeof PASSING)[number]>;

export interface Target {
  readonly storage: FtuiStorage;
  readonly key: string;
  /** Tells the other tabs. */
  readonly announce: (text: string) => void;
}

const MAX_CONFLICTS = 10;
/** For how long after a save we still look whether another tab's save of the same instant has overwritten it. */
const RACE_MS = 30_000;

/** One key's edits, kept in step with a storage: one request at a time, and no write before a successful load. */
export class SavedDocument {
  /** `null`: the storage holds nothing. `undefined`: no load has succeeded yet. */
  private readonly stored = signal<Edits | null | undefined>(undefined);
  /** From other tabs, which see to saving them. */
  private readonly heard = signal<readonly Edit[]>([]);
  private readonly unsaved = signal<readonly Edit[]>([]);
  private readonly loading = signal(false);
  private readonly failure = signal<FailureKind | 'unknown' | undefined>(undefined);
  private readonly unreadable = signal<'damaged' | 'newer' | undefined>(undefined);
  /** What shows while nothing is stored, and goes into the first save. */
  readonly initial = signal(NO_EDITS);

  readonly loaded: Signal<boolean> = computed(() => this.stored() !== undefined);
  readonly edits: Signal<Edits> = computed(() => {
    const base = this.stored() ?? (this.loaded() ? this.initial() : NO_EDITS);
    return mergeEdits(base, [...this.heard(), ...this.unsaved()]);
  });
  readonly fault: Signal<StorageFault | undefined> = computed(() => {
    const failure = this.failure();
    if (failure === 'unknown') return this.unsaved().length ? 'saveFailed' : 'loadFailed';
    if (failure === 'offline' || failure === 'busy') return this.loaded() ? this.unreadable() : 'loadFailed';
    return failure ?? this.unreadable();
  });
  readonly state: Signal<SaveState> = computed(() => {
    if (!this.target) return 'off';
    if (this.loading()) return 'loading';
    if (this.failure() === 'offline') return 'offline';
    if (this.failure() || this.unreadable() === 'newer') return 'failed';
    return this.unsaved().length ? 'saving' : 'saved';
  });

  private readonly scheduler: RequestScheduler;
  private readonly outbox: Outbox | undefined;
  private readonly debounceMs: number = 0;
  /** The storage's token for what `stored` holds. */
  private expected: string | null = null;
  private stale = true;
  private revision = 0;
  /** The text that must be copied aside before the first write replaces it. */
  private toKeep: string | undefined;
  private recent: readonly { readonly edits: readonly Edit[]; readonly at: number }[] = [];
  private running: Promise<void> | undefined;
  private users = 0;
  /** Set while the next load is only a poll: whether what it finds may show. */
  private accepts: (() => boolean) | undefined;

  constructor(
    private readonly target: Target | undefined,
    zone: NgZone,
  ) {
    this.scheduler = new RequestScheduler(zone, () => void this.sync());
    if (!target) this.stored.set(null);
    else if (isRemote(target.storage)) {
      this.outbox = target.storage.outbox(target.key);
      this.debounceMs = target.storage.debounceMs;
    }
  }

  /** Loads afresh, unless another dashboard has it open. Resolves when the load has ended, well or not. */
  async open(): Promise<void> {
    if (this.users++ === 0 && this.target) {
      this.loading.set(true);
      this.stale = true;
    }
    while (this.loading() && !this.scheduler.held) await this.sync();
    this.loading.set(false);
    // Not awaited: edits from an earlier visit need not be saved before the dashboard shows.
    if (this.unsaved().length && !this.failure()) void this.sync();
  }

  /** Unsaved edits are still saved, and later ones too. */
  close(): void {
    this.users--;
    this.flush();
  }

  write(edits: readonly Edit[]): void {
    this.queue(edits);
    this.target?.announce(writeDocument(edits, 0));
    if (this.debounceMs) this.scheduler.debounce(this.debounceMs);
    else void this.sync();
  }

  /** Shows what another tab has announced. */
  hear(text: string): void {
    const { edits } = readDocument(text);
    if (missingFrom(this.edits(), edits).length) this.heard.update((heard) => latestOf([...heard, ...edits]));
  }

  /** Looks for changes in the storage, and tries again what has failed. */
  refresh(): void {
    this.accepts = undefined;
    if (this.users > 0) this.stale = true;
    void this.sync();
  }

  /** Asks whether the storage has changed, conditionally where it can. What `accepts` declines is left for a later load. */
  poll(accepts: () => boolean): void {
    if (this.stale || !this.users) return void this.sync();
    this.refresh();
    this.accepts = accepts;
  }

  /** Subscribes to a storage that pushes its changes. Returns the function that stops it. */
  watch(changed: () => void): (() => void) | undefined {
    return this.target?.storage.watch?.(this.target.key, changed);
  }

  /** Saves now what waits for a pause in the edits. */
  flush(): void {
    if (this.scheduler.debouncing) void this.sync();
  }

  /** Tries at once to save all edits. Resolves to whether none is left unsaved. */
  async saveNow(): Promise<boolean> {
    if (this.target && this.unsaved().length) await this.sync();
    return !this.target || !this.unsaved().length;
  }

  /** The user has seen the fault. A newer document may be replaced from now on, with a kept copy. */
  accept(): void {
    this.unreadable.set(undefined);
    void this.sync();
  }

  /** For when the app ends: no timer outlives it. */
  stop(): void {
    this.scheduler.cancel();
    this.scheduler.held = true;
  }

  private queue(edits: readonly Edit[]): void {
    if (edits.length) this.setUnsaved(latestOf([...this.unsaved(), ...edits]));
  }

  private setUnsaved(edits: readonly Edit[]): void {
    this.unsaved.set(edits);
    this.outbox?.keep(edits.length ? writeDocument(edits, 0) : undefined);
  }

  private sync(): Promise<void> {
    const { target } = this;
    if (!target || this.scheduler.held) return Promise.resolve();
    this.scheduler.cancel();
    // A microtask later, so that edits made together are saved together.
    return (this.running ??= Promise.resolve().then(() => this.run(target)));
  }

  private async run(target: Target): Promise<void> {
    let refused: string | null = null;
    try {
      for (let conflicts = 0; ;) {
        const opening = this.loading() && this.stale;
        if (this.stale) await this.load(target);
        if (opening) break;
        if (this.stale) continue;
        if (!this.unsaved().length || this.unreadable() === 'newer' || this.scheduler.debouncing) break;
        // A conflict that brought no other revision will not end by merging.
        if (conflicts && this.expected === refused) conflicts += MAX_CONFLICTS / 2;
        refused = this.expected;
        if (await this.save(target)) conflicts = 0;
        else if (++conflicts > (this.failure() === 'conflicts' ? 1 : MAX_CONFLICTS))
          throw new StorageFailure(
            'conflicts',
            'every save met a conflict; check that If-Match and the ETag pass the proxy unchanged, and that GET is not cached.',
          );
      }
      if (!this.unsaved().length || this.unreadable() === 'newer') this.failure.set(undefined);
    } catch (error) {
      this.fail(error, target.key);
    } finally {
      this.loading.set(false);
      this.running = undefined;
    }
  }

  private async load({ storage, key }: Target): Promise<void> {
    const { outbox, accepts } = this;
    this.accepts = undefined;
    // Cleared first, so that a refresh that is asked for during this load is not lost.
    this.stale = false;
    try {
      const first = this.loaded() ? undefined : outbox;
      first?.recover((text) => this.queue(readDocument(text).edits));
      const found = await loadFrom(storage, key, accepts && this.expected);
      first?.carryOver((text) => found ?? this.queue(readDocument(text).edits));
      const isNews = !this.loaded() || (found?.revision ?? null) !== this.expected;
      if (isNews && accepts?.() !== false) this.absorb(found);
    } catch (error) {
      this.stale = true;
      if (error instanceof StorageFailure && error.details.found) this.absorb(error.details.found);
      throw error;
    }
    if (this.loading()) this.failure.set(undefined);
    if (!this.unsaved().length) this.scheduler.succeed();
  }

  private absorb(found: StoredDocument | null): void {
    const read = found && readDocument(found.text);
    const toKeep = read?.fault && found?.text;
    if (toKeep !== this.toKeep) this.unreadable.set(read?.fault);
    this.toKeep = toKeep;
    this.revision = read?.revision ?? 0;
    this.expected = found?.revision ?? null;
    if (!read) return this.stored.set(null);

    const loaded = mergeEdits(NO_EDITS, read.edits);
    const before = this.stored() ?? NO_EDITS;
    // Merged into what we had where that comes to the same, so that untouched layouts are not worked out again.
    this.stored.set(missingFrom(loaded, listEdits(before)).length ? loaded : mergeEdits(before, read.edits));
    this.heard.update((heard) => missingFrom(loaded, heard));
    const overwritten = read.fault
      ? []
      : this.recent.flatMap(({ edits, at }) => (Date.now() - at < RACE_MS ? edits : []));
    const missing = latestOf(missingFrom(loaded, overwritten));
    // Not what the document has forgotten, or two tabs would save it in turn without end.
    const kept = new Set(
      missing.length ? withoutOldTombstones(mergeEdits(loaded, [...missing, ...this.heard()])) : [],
    );
    const lost = missing.filter((edit) => kept.has(edit) || fieldOf(loaded, edit)?.[edit.origin]);
    this.setUnsaved(latestOf(missingFrom(loaded, [...lost, ...this.unsaved()])));
  }

  /** Whether it was saved; `false` is a conflict. */
  private async save({ storage, key }: Target): Promise<boolean> {
    // A conflict here means that the copy exists already.
    if (this.toKeep !== undefined) await storage.save(backupKey(key, this.toKeep), this.toKeep, null);
    const [edits, sent] = [this.edits(), this.unsaved()];
    const kept = withoutOldTombstones(edits);
    const result = await storage.save(key, writeDocument(kept, this.revision + 1), this.expected);
    if ('conflict' in result) return !(this.stale = true);
    this.expected = result.revision;
    this.revision++;
    this.toKeep = undefined;
    // Between tabs, localStorage has no atomic compare-and-set.
    if (!this.outbox)
      this.recent = [
        ...this.recent.filter(({ at }) => Date.now() - at < RACE_MS),
        { edits: sent, at: Date.now() },
      ];
    this.stored.set(kept.length < listEdits(edits).length ? mergeEdits(NO_EDITS, kept) : edits);
    this.heard.update((heard) => missingFrom(edits, heard));
    this.setUnsaved(missingFrom(edits, this.unsaved()));
    this.failure.set(undefined);
    this.scheduler.succeed();
    return true;
  }

  private fail(error: unknown, key: string): void {
    const known = error instanceof StorageFailure ? error : undefined;
    const kind = known?.kind ?? 'unknown';
    if (kind !== this.failure())
      console.error(`ngx-ftui: could not ${this.unsaved().length ? 'save' : 'load'} "${key}".`, error);
    this.failure.set(kind);
    const passes = !known || [...PASSING, ...RETRIED].some((passing) => passing === kind);
    if (passes && !this.scheduler.held && (this.users > 0 || this.unsaved().length))
      this.scheduler.retry(known?.details.retryAfterMs);
  }
}

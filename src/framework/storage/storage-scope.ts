import { computed, DOCUMENT, effect, inject, Signal, untracked } from '@angular/core';
import { CurrentName, Owner } from './owner';
import { Outbox } from './remote-storage';
import { DocumentScope, SavedDocuments } from './saved-documents';
import { Scope } from './storage-key';
import { WaitingOutbox } from './waiting-outbox';

/** What `withStorageScope` provides. It tells the documents whose they are, and when the user changes. */
export class StorageScope implements DocumentScope {
  private readonly page = inject(DOCUMENT);

  readonly currentName: CurrentName;

  /** Call it in an injection context. */
  constructor(readonly value: Signal<Scope>) {
    this.currentName = nameOfScope(value);
    const documents = inject(SavedDocuments);
    // This effect does not belong to a dashboard, since edits may be unsent when none is open.
    effect(() => {
      this.currentName();
      untracked(() => documents.onScopeChange());
    });
  }

  createOwner(): Owner {
    return new Owner(this.currentName);
  }

  createOutbox(key: string, owner: Owner): Outbox {
    return new WaitingOutbox(key, owner, () => (this.page.defaultView as Window).localStorage);
  }
}

/** Returns a signal of a scope as text, which is empty for no scope. */
export function nameOfScope(scope: () => Scope): CurrentName {
  return computed(() => {
    try {
      return String(scope() ?? '');
    } catch {
      // An app's function may throw while nobody is signed in. An open dashboard reports that error.
      return undefined;
    }
  });
}

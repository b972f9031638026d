import { inject, Injectable, NgZone } from '@angular/core';
import { SavedDocument } from './saved-document';
import { FtuiStorage } from './storage';

/**
 * One `SavedDocument` per storage and key, so that a view that is opened again sees edits that are still on their way,
 * and those that a destroyed widget makes late. It is held weakly: whoever can still write to it keeps it alive.
 */
@Injectable({ providedIn: 'root' })
export class SavedDocuments {
  private readonly zone = inject(NgZone);
  private readonly byStorage = new WeakMap<FtuiStorage, Map<string, WeakRef<SavedDocument>>>();

  /** With no key, a document that lives in memory alone. */
  get(storage: FtuiStorage, key: string | undefined): SavedDocument {
    if (key === undefined) return new SavedDocument(undefined, this.zone);
    const documents = this.byStorage.get(storage) ?? new Map<string, WeakRef<SavedDocument>>();
    const document = documents.get(key)?.deref() ?? new SavedDocument({ storage, key }, this.zone);
    this.byStorage.set(storage, documents.set(key, new WeakRef(document)));
    return document;
  }
}

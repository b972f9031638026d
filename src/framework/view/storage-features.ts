import { HttpClient } from '@angular/common/http';
import { inject, Provider, Type } from '@angular/core';
import { addLabels } from '../config/label-registry';
import { FtuiFeature, SAVE_STATUS, STORAGE, storageProvider } from '../state/features';
import { checkHttpOptions, HttpStorage, HttpStorageOptions } from '../storage/http-storage';
import { FtuiStorage } from '../storage/storage';
import { SaveStatus } from './toolbar/save-status';
import { SAVE_STATUS_LABELS } from './toolbar/save-status-labels';

/** Replaces localStorage with an object, or with a class, which can `inject()` what it needs. */
export function withStorage(storage: FtuiStorage | Type<FtuiStorage>): FtuiFeature {
  return { ɵproviders: [storageProvider(STORAGE, storage), saveStatusProvider()] };
}

/**
 * Saves to a server through the app's `HttpClient`, so that its interceptors apply. Where several people use one
 * browser, add `withStorageScope`: unsent edits wait in that browser for the next start.
 *
 * @example
 * withHttpStorage({ url: '/api/layouts' })
 */
export function withHttpStorage(options: HttpStorageOptions): FtuiFeature {
  checkHttpOptions(options, 'withHttpStorage()');
  return {
    ɵproviders: [
      { provide: STORAGE, useFactory: () => new HttpStorage(inject(HttpClient), options) },
      saveStatusProvider(),
    ],
  };
}

function saveStatusProvider(): Provider {
  addLabels(SAVE_STATUS_LABELS);
  return { provide: SAVE_STATUS, useValue: SaveStatus };
}

import type { HTTP_LABELS } from './http-labels';

/** The key of the label that tells the user of a problem with the storage. */
export type StorageErrorLabel =
  'loadFailed' | 'saveFailed' | 'damaged' | 'newer' | 'conflicts' | keyof typeof HTTP_LABELS;

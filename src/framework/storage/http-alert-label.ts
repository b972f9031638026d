import { StorageErrorLabel } from './error-label';
import { FailureKind } from './failure';

const LOAD_LABELS: Partial<Record<FailureKind, StorageErrorLabel>> = {
  offline: 'loadOffline',
  busy: 'loadBusy',
  denied: 'loadDenied',
  refused: 'loadRefused',
  intercepted: 'loadIntercepted',
  keyRefused: 'loadKeyRefused',
  noEtag: 'loadNoEtag',
  htmlAnswer: 'loadHtmlAnswer',
  signInNeeded: 'loadSignInNeeded',
  tooLarge: 'loadRefused',
};

/** Returns a label that names the cause of a failure, and that speaks of loading if no edit is waiting to be saved. */
export function httpAlertLabel(
  label: StorageErrorLabel,
  kind: FailureKind,
  hasUnsaved: boolean,
): StorageErrorLabel {
  if (label === 'saveFailed' && kind === 'busy') return 'saveBusy';
  const isAboutLoading = label === 'loadFailed' || (label === kind && !hasUnsaved);
  return isAboutLoading ? (LOAD_LABELS[kind] ?? label) : label;
}

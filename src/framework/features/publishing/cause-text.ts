import { Texts } from '../../i18n/texts';
import type { Label } from '../../label';
import { FailureKind, kindOf } from '../../storage/failure';

const LABELS_BY_KIND: Partial<Record<FailureKind, Label>> = {
  offline: 'publishOffline',
  busy: 'publishBusy',
  denied: 'publishDenied',
  away: 'publishScopeChanged',
  signInNeeded: 'publishSignIn',
  htmlAnswer: 'publishHtmlAnswer',
  htmlNotFound: 'publishNotFound',
  tooLarge: 'publishTooLarge',
  maybeTooLarge: 'publishMaybeTooLarge',
};

/** Tells why a published document could not be loaded or saved. The usual causes are in the user's language. */
export function causeText(cause: unknown, texts: Texts): string {
  if (cause === 'damaged') return texts.label('publishedDamaged');
  if (cause === 'newer') return texts.label('publishedNewer');
  const kind = kindOf(cause);
  const label = kind && LABELS_BY_KIND[kind];
  return label
    ? texts.label(label)
    : `${(cause as Error | undefined)?.message ?? cause}`.replace('ngx-ftui: ', '');
}

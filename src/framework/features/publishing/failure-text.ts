import { Texts } from '../../i18n/texts';
import { isDownloadError } from '../../loading/download-error';
import { Interaction } from '../../state/interaction';
import { StorageFailure } from '../../storage/failure';

/** Tells why publishing has failed. The usual causes are in the user's language. */
export function failureTextOf(error: unknown, texts: Texts, interaction: Interaction): string {
  return texts.label('publishFailed', { cause: causeOf(error, texts, interaction) });
}

function causeOf(error: unknown, texts: Texts, interaction: Interaction): string {
  if (isDownloadError(error)) return texts.label(interaction.downloadAdvice('publishOffline'));
  const kind = error instanceof StorageFailure ? error.kind : undefined;
  if (kind === 'denied') return texts.label('publishDenied');
  if (kind === 'offline' || kind === 'busy') return texts.label('publishOffline');
  return `${(error as Error | undefined)?.message ?? error}`.replace('ngx-ftui: ', '');
}

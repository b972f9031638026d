import { Injector } from '@angular/core';
import { Texts } from '../../i18n/texts';
import { Interaction } from '../../state/interaction';
import { StorageFailure } from '../../storage/failure';
import type { Publishing } from './publishing';
import type { Version } from './versions';

/** Why a publish has failed, in the user's language where the cause is a usual one. */
export function causeOf(error: unknown, texts: Texts): string {
  const kind = error instanceof StorageFailure ? error.kind : undefined;
  const cause =
    kind === 'denied'
      ? texts.label('publishDenied')
      : kind === 'offline' || kind === 'busy'
        ? texts.label('publishOffline')
        : `${(error as Error | undefined)?.message ?? error}`.replace('ngx-ftui: ', '');
  return texts.label('publishFailed', { cause });
}

/** Restores it, and tells the user how that went. */
export async function restoreVersion(
  injector: Injector,
  publishing: Publishing,
  version: Version,
): Promise<void> {
  const [texts, interaction] = [injector.get(Texts), injector.get(Interaction)];
  const text = texts.label('restoredNote', { number: version.number });
  try {
    await publishing.restore(version, text);
    interaction.notify({ kind: 'plain', text });
  } catch (error) {
    interaction.notify({ kind: 'failure', text: causeOf(error, texts) });
  }
}

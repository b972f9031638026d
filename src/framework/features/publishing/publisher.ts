import { inject } from '@angular/core';
import { Edit } from '../../document/edits';
import { Texts } from '../../i18n/texts';
import { CodeLoader } from '../../loading/code-loader';
import { isDownloadError } from '../../loading/download-error';
import { ActiveView } from '../../state/active-view';
import { DashboardConfig } from '../../state/dashboard-config';
import { PublishOptions } from '../../state/extension';
import { errorMessage } from '../../values/error-message';
import { throwError } from '../../values/rules';
import { causeText } from './cause-text';
import type { Publication } from './publish';
import { PublishedLayer } from './published-layer';
import { Version } from './versions';

const importPublish = (): Promise<typeof import('./publish')> => import('./publish');

/** The commands of a user who may publish. Create it in the dashboard's injection context. */
export class Publisher {
  private readonly config = inject(DashboardConfig);
  private readonly active = inject(ActiveView);
  private readonly codeLoader = inject(CodeLoader);
  private readonly texts = inject(Texts);

  constructor(readonly layer: PublishedLayer) {}

  /** Whether the user has the controls for publishing. Reactive. */
  hasControls(): boolean {
    return this.layer.canPublish() === true && !!this.layer.document() && this.config.editMode() !== 'never';
  }

  /** Publishes the user's edits, but for those that `staysPersonal` selects. */
  async publish(
    { note = '', widgetData }: PublishOptions,
    staysPersonal?: (edit: Edit) => boolean,
  ): Promise<void> {
    const publication = this.publication();
    if (typeof note !== 'string') throwError(errorMessage('the note', note, 'use text'));
    const { publishEdits } = await this.codeLoader.load(importPublish);
    const handOver = await publishEdits(publication, note.trim(), widgetData, staysPersonal);
    handOver(() => this.showNewVersion());
  }

  /** Publishes an earlier version again, as a new one. The publisher's own edits stay personal. */
  async restore({ edits }: Version, note: string): Promise<void> {
    const publication = this.publication();
    const { restoreEdits } = await this.codeLoader.load(importPublish);
    await restoreEdits(publication, note, edits);
    this.showNewVersion();
  }

  /** What would be published, and where. It throws if this user cannot publish here. */
  publication(): Publication {
    const { layer } = this;
    if (layer.canPublish() !== true) {
      throwError(errorMessage('canPublish', layer.canPublish(), 'this user may not publish'));
    }
    const session = this.active.session();
    const document = layer.document();
    if (!session || !document) {
      throwError(errorMessage('dashboardOptions.id', undefined, 'give the dashboard one to publish it'));
    }
    return { session, document };
  }

  /** Tells why publishing has failed. The usual causes are in the user's language. */
  failureText(error: unknown): string {
    return this.texts.label('publishFailed', { cause: this.causeOf(error) });
  }

  private causeOf(error: unknown): string {
    const { texts } = this;
    if (isDownloadError(error))
      return texts.label(this.codeLoader.reloadReason() ? 'publishReload' : 'publishOffline');
    return causeText(error, texts);
  }

  private showNewVersion(): void {
    this.layer.previewed.set(undefined);
    this.layer.showNewest();
  }
}

import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, LOCALE_ID } from '@angular/core';
import { NO_EDITS } from '../../document/edits';
import { DialogFrame } from '../../editing/dialog-frame';
import { openDialog, Opener } from '../../editing/overlays';
import { Texts } from '../../i18n/texts';
import { PublishedLayer } from './published-layer';
import { Publisher } from './publisher';
import type { Version } from './versions';

/** The declared view, as the version before the first. It is never stored: restoring it publishes a version with no edits. */
const DECLARED_VERSION: Version = { number: 0, time: 0, note: '', id: '', edits: NO_EDITS };

/** Lists the published versions, and then the declared view. Its result is the version that the user wants to preview. */
@Component({
  selector: 'ftui-versions-dialog',
  imports: [DialogFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: 'ftui-dialog { --_width: 28rem; } .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }',
  template: `
    <ftui-dialog>
      <div class="ftui-dialog-body small" tabindex="0">
        @let published = layer.document()?.versions();
        @if (!published?.length) {
          <span class="text-body-secondary">{{
            texts.label(published ? 'noVersions' : 'publishedMissing')
          }}</span>
        }
        @for (version of versions(); track version.number) {
          @let name = nameOf(version, $first);
          <div class="d-flex align-items-center gap-2" role="group" [attr.aria-label]="name">
            <div class="text">
              <div>
                <span class="fw-semibold">{{ name }}</span>&ngsp;<span class="text-body-secondary">{{
                  timeOf(version)
                }}</span>
              </div>
              <bdi>{{ version.number ? version.note : texts.label('declaredVersionHint') }}</bdi>
            </div>
            <button type="button" class="btn btn-sm ftui-button border" (click)="dialog.close(version)">
              {{ texts.label('preview') }}
            </button>
          </div>
        }
      </div>
    </ftui-dialog>
  `,
})
class VersionsDialog {
  protected readonly layer = inject<PublishedLayer>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<Version>>(DialogRef);
  protected readonly texts = inject(Texts);
  private readonly locale = inject(LOCALE_ID);

  protected readonly versions = computed(() => {
    const published = this.layer.document()?.versions();
    return published ? [...published, DECLARED_VERSION] : [];
  });

  protected nameOf({ number }: Version, isNewest: boolean): string {
    if (!number) return this.texts.label('declaredVersion');
    return this.texts.label(isNewest ? 'newestVersion' : 'version', { number });
  }

  protected timeOf({ time }: Version): string {
    const format = (locale: string): string =>
      time ? new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }) : '';
    try {
      return format(this.texts.language()?.replace('_', '-') ?? this.locale);
    } catch {
      // An app's name for a language need not be a language tag.
      return format(this.locale);
    }
  }
}

export async function openVersionsDialog(opener: Opener, publisher: Publisher): Promise<void> {
  publisher.layer.check();
  const label = opener.injector.get(Texts).label('versions');
  const version = await openDialog<Version, PublishedLayer>(opener, VersionsDialog, {
    label,
    data: publisher.layer,
    applies: () => publisher.hasControls(),
  });
  if (version) publisher.layer.previewed.set(version);
}

import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, LOCALE_ID } from '@angular/core';
import { DialogFrame } from '../../editing/dialog-frame';
import { openDialog, Opener } from '../../editing/overlays';
import { Texts } from '../../i18n/texts';
import { PublishedLayer } from './published-layer';
import { Publisher } from './publisher';
import type { Version } from './versions';

/** Lists the published versions. Its result is the version that the user wants to preview. */
@Component({
  selector: 'ftui-versions-dialog',
  imports: [DialogFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: 'ftui-dialog { --_width: 28rem; } .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }',
  template: `
    <ftui-dialog>
      <div class="ftui-dialog-body small" tabindex="0">
        @for (version of layer.document()?.versions(); track version.number) {
          @let name = texts.label($first ? 'newestVersion' : 'version', { number: version.number });
          <div class="d-flex align-items-center gap-2" role="group" [attr.aria-label]="name">
            <div class="text">
              <div>
                <span class="fw-semibold">{{ name }}</span>&ngsp;<span class="text-body-secondary">{{
                  timeOf(version)
                }}</span>
              </div>
              <bdi>{{ version.note }}</bdi>
            </div>
            <button type="button" class="btn btn-sm ftui-button border" (click)="dialog.close(version)">
              {{ texts.label('preview') }}
            </button>
          </div>
        } @empty {
          <span class="text-body-secondary">{{
            texts.label(layer.document()?.versions() ? 'noVersions' : 'publishedMissing')
          }}</span>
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

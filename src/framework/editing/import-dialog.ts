import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ImportSummary } from '../config/view-config';
import { FileError } from '../document/read-file';
import { Texts } from '../i18n/texts';
import { isDownloadError } from '../loading/download-error';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { ChangeList } from './change-list';
import { DialogFrame } from './dialog-frame';
import { openDialog, Opener } from './overlays';

/** Says what a file would change. It closes with `true` if the user agrees. */
@Component({
  selector: 'ftui-import-dialog',
  imports: [ChangeList, DialogFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ftui-dialog>
      <div class="ftui-dialog-body small" tabindex="0">
        <span>{{ texts.label(summary.layouts.length ? 'importIntro' : 'importSame') }}</span>
        <ftui-change-list [summary]="summary" />
        @if (summary.unknown) {
          <span class="text-warning-emphasis">{{
            texts.label('importUnknown', { count: summary.unknown })
          }}</span>
        }
      </div>
      <div class="ftui-dialog-footer">
        <button type="button" class="btn btn-sm ftui-button border" (click)="dialog.close()">
          {{ texts.label('cancel') }}
        </button>
        <button type="submit" class="btn btn-sm btn-primary" (click)="dialog.close(true)">
          {{ texts.label('importApply') }}
        </button>
      </div>
    </ftui-dialog>
  `,
})
export class ImportDialog {
  protected readonly summary = inject<ImportSummary>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<boolean>>(DialogRef);
  protected readonly texts = inject(Texts);
}

/** Imports a file that the user has chosen, after asking them, and tells them how that went. */
export async function importFile(opener: Opener, file: File): Promise<void> {
  const texts = opener.injector.get(Texts);
  const interaction = opener.injector.get(Interaction);
  const confirm = async (data: ImportSummary): Promise<boolean> =>
    !!(await openDialog<boolean, ImportSummary>(opener, ImportDialog, {
      label: `${texts.label('importApply')}: ${file.name}`,
      data,
    }));
  try {
    const summary = await opener.injector.get(DashboardStore).import(file, confirm);
    if (summary?.layouts.length) interaction.notify({ kind: 'undo', text: texts.label('importedNotice') });
  } catch (error) {
    const cause = causeOf(error, texts, interaction);
    interaction.notify({ kind: 'failure', text: `${cause} ${texts.label('nothingImported')}` });
  }
}

function causeOf(error: unknown, texts: Texts, interaction: Interaction): string {
  if (error instanceof FileError) return texts.label(error.label, error.values);
  return texts.label(isDownloadError(error) ? interaction.downloadAdvice() : 'fileUnreadable');
}

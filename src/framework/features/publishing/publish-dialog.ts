import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, signal } from '@angular/core';
import { summarize } from '../../commands/import-plan';
import { Snapshot, snapshotOf } from '../../commands/snapshot';
import { WidgetId } from '../../config/widget-config';
import { NO_EDITS } from '../../document/edits';
import { ChangeList } from '../../editing/change-list';
import { DialogFrame } from '../../editing/dialog-frame';
import { openDialog, Opener } from '../../editing/overlays';
import { Texts } from '../../i18n/texts';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { TaskRunner } from '../../scheduling/task-runner';
import { PublishOptions } from '../../state/extension';
import { Interaction } from '../../state/interaction';
import { proposalOf } from './publish-edits';
import { shareable } from './published-edits';
import type { Publishing } from './publishing';
import { causeOf } from './restore-version';

/** Shows what publishing would change, and takes a note. It stays open, with the cause, if that fails. */
@Component({
  selector: 'ftui-publish-dialog',
  imports: [ChangeList, DialogFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ftui-dialog>
      <form (submit)="submit($event, note.value)">
        <div class="ftui-dialog-body small">
          <span>{{ texts.label(summary().layouts.length ? 'publishIntro' : 'nothingToPublish') }}</span>
          <ftui-change-list [summary]="summary()" />
          <label>
            <span class="form-label d-block">{{ texts.label('publishNote') }}</span>
            <input #note class="form-control" maxlength="200" dir="auto" autocomplete="off" />
          </label>
          @if (keepers.length) {
            <div class="overflow-hidden p-1" role="group" [attr.aria-label]="texts.label('publishData')">
              <div class="form-label">{{ texts.label('publishData') }}</div>
              @for (keeper of keepers; track keeper) {
                <label class="d-flex align-items-center gap-2">
                  <input
                    type="checkbox"
                    class="form-check-input m-0 flex-shrink-0"
                    (change)="toggle(keeper)"
                  />
                  <span class="text-truncate">
                    <bdi>{{ keeper.text }}</bdi>
                    <bdi class="d-block text-truncate text-body-secondary">{{ keeper.excerpt }}</bdi>
                  </span>
                </label>
              }
            </div>
          }
          @if (failure()) {
            <div class="text-danger-emphasis" role="alert">{{ failure() }}</div>
          }
        </div>
        <div class="ftui-dialog-footer">
          <button type="button" class="btn btn-sm ftui-button border" (click)="dialog.close()">
            {{ texts.label(busy() ? 'close' : 'cancel') }}
          </button>
          <button
            type="submit"
            class="btn btn-sm btn-primary"
            [disabled]="!summary().layouts.length"
            [attr.aria-disabled]="busy()"
          >
            {{ texts.label(busy() ? 'saving' : 'publish') }}
          </button>
        </div>
      </form>
    </ftui-dialog>
  `,
})
class PublishDialog {
  protected readonly dialog = inject(DialogRef);
  protected readonly texts = inject(Texts);
  protected readonly busy = signal(false);
  protected readonly failure = signal('');
  private readonly publishing = inject<Publishing>(DIALOG_DATA);
  private readonly interaction = inject(Interaction);
  private readonly tasks = inject(TaskRunner);
  private readonly destroyRef = inject(DestroyRef);
  private readonly sharing = this.publishing.sharing();
  private readonly chosen = signal<readonly { layout: string; id: WidgetId }[]>([]);

  /** The widgets that have stored something themselves. */
  protected readonly keepers = this.findKeepers();
  protected readonly summary = computed(() => {
    const { setup, edits } = this.shared(this.chosen());
    return summarize(snapshotOf(setup, NO_EDITS), edits);
  });

  protected toggle(keeper: { layout: string; id: WidgetId }): void {
    this.chosen.update((chosen) =>
      chosen.includes(keeper) ? chosen.filter((other) => other !== keeper) : [...chosen, keeper],
    );
  }

  protected submit(event: Event, note: string): void {
    event.preventDefault();
    if (this.busy()) return;
    this.busy.set(true);
    this.failure.set('');
    this.tasks.run(async () => {
      try {
        await this.publishing.publish({ note, widgetData: this.chosen() });
        this.dialog.close();
        this.interaction.notify({ kind: 'plain', text: this.texts.label('publishedNotice') });
      } catch (error) {
        this.busy.set(false);
        this.failure.set(causeOf(error, this.texts));
        if (this.destroyRef.destroyed) this.interaction.notify({ kind: 'failure', text: this.failure() });
      }
    });
  }

  private shared(widgetData: PublishOptions['widgetData']): Snapshot {
    return shareable(
      proposalOf(this.sharing, this.sharing.document.versions()?.[0]?.edits ?? NO_EDITS, widgetData),
    );
  }

  private findKeepers(): { layout: string; id: WidgetId; text: string; excerpt: string }[] {
    const all = this.shared(true);
    return resolveTabs(all.setup, all.edits).flatMap((tab) =>
      [...(all.edits.get(tab.segment) ?? [])].flatMap(([id, fields]) => {
        const values = [...fields.values()].flatMap((field) => (field.widget ? [field.widget.value] : []));
        const widget = values.length && all.layout(tab.segment).byKey.get(id);
        const excerpt = values
          .map((value) => (typeof value === 'string' ? value : JSON.stringify(value)))
          .join(', ')
          .slice(0, 100);
        return widget
          ? { layout: tab.segment, id, excerpt, text: `${this.texts.name(widget)} · ${this.texts.name(tab)}` }
          : [];
      }),
    );
  }
}

export async function openPublishDialog(opener: Opener, publishing: Publishing): Promise<void> {
  publishing.check();
  await openDialog(opener, PublishDialog, {
    label: opener.injector.get(Texts).label('publish'),
    data: publishing,
    applies: () => publishing.controls().length > 0,
  });
}

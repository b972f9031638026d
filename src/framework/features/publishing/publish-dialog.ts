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
import { proposalOf } from './publish';
import { snapshotToShare } from './published-edits';
import { Publisher } from './publisher';

interface WidgetWithData {
  readonly layout: string;
  readonly id: WidgetId;
  /** The names of the widget and its layout. */
  readonly text: string;
  /** The start of what it has stored. */
  readonly excerpt: string;
}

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
          @if (widgetsWithData.length) {
            <div class="overflow-hidden p-1" role="group" [attr.aria-label]="texts.label('publishData')">
              <div class="form-label">{{ texts.label('publishData') }}</div>
              @for (widget of widgetsWithData; track widget) {
                <label class="d-flex align-items-center gap-2">
                  <input
                    type="checkbox"
                    class="form-check-input m-0 flex-shrink-0"
                    (change)="toggle(widget)"
                  />
                  <span class="text-truncate">
                    <bdi>{{ widget.text }}</bdi>
                    <bdi class="d-block text-truncate text-body-secondary">{{ widget.excerpt }}</bdi>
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
  private readonly publisher = inject<Publisher>(DIALOG_DATA);
  private readonly interaction = inject(Interaction);
  private readonly tasks = inject(TaskRunner);
  private readonly destroyRef = inject(DestroyRef);
  private readonly publication = this.publisher.publication();
  private readonly chosen = signal<readonly WidgetWithData[]>([]);

  /** The widgets that have stored something themselves. The publisher chooses whose data is published too. */
  protected readonly widgetsWithData = this.findWidgetsWithData();
  protected readonly summary = computed(() => {
    const { setup, edits } = this.snapshotToPublish(this.chosen());
    return summarize(snapshotOf(setup, NO_EDITS), edits);
  });

  protected toggle(widget: WidgetWithData): void {
    this.chosen.update((chosen) =>
      chosen.includes(widget) ? chosen.filter((other) => other !== widget) : [...chosen, widget],
    );
  }

  protected submit(event: Event, note: string): void {
    event.preventDefault();
    if (this.busy()) return;
    this.busy.set(true);
    this.failure.set('');
    this.tasks.run(async () => {
      try {
        await this.publisher.publish({ note, widgetData: this.chosen() });
        this.dialog.close();
        this.interaction.notify({ kind: 'plain', text: this.texts.label('publishedNotice') });
      } catch (error) {
        this.busy.set(false);
        this.failure.set(this.publisher.failureText(error));
        if (this.destroyRef.destroyed) this.interaction.notify({ kind: 'failure', text: this.failure() });
      }
    });
  }

  private snapshotToPublish(widgetData: PublishOptions['widgetData']): Snapshot {
    return snapshotToShare(
      proposalOf(this.publication, this.publication.document.versions()?.[0]?.edits ?? NO_EDITS, widgetData),
    );
  }

  private findWidgetsWithData(): WidgetWithData[] {
    const snapshot = this.snapshotToPublish(true);
    const found: WidgetWithData[] = [];
    for (const tab of resolveTabs(snapshot.setup, snapshot.edits)) {
      for (const [id, fields] of snapshot.edits.get(tab.segment) ?? []) {
        const values = [...fields.values()]
          .filter((field) => field.widget)
          .map((field) => field.widget?.value);
        const widget = values.length ? snapshot.layout(tab.segment).byKey.get(id) : undefined;
        if (!widget) continue;
        const text = `${this.texts.name(widget)} · ${this.texts.name(tab)}`;
        found.push({ layout: tab.segment, id, text, excerpt: excerptOf(values) });
      }
    }
    return found;
  }
}

function excerptOf(values: readonly unknown[]): string {
  const texts = values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
  return texts.join(', ').slice(0, 100);
}

export async function openPublishDialog(opener: Opener, publisher: Publisher): Promise<void> {
  publisher.layer.check();
  await openDialog(opener, PublishDialog, {
    label: opener.injector.get(Texts).label('publish'),
    data: publisher,
    applies: () => publisher.hasControls(),
  });
}

import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, signal } from '@angular/core';
import { addLabels } from '../../config/label-registry';
import { Edits, NO_EDITS } from '../../document/edits';
import { DialogFrame } from '../../editing/dialog-frame';
import { openDialog, Opener } from '../../editing/overlays';
import { Texts } from '../../i18n/texts';
import { resolveTabs } from '../../resolve/resolve-tabs';
import { TaskRunner } from '../../scheduling/task-runner';
import { Interaction } from '../../state/interaction';
import { ChangeChecklist } from './change-checklist';
import { CHANGE_LABELS } from './change-labels';
import { LeftOut, personalEditsOf, withDependents } from './change-selection';
import { DistinctNames, Mention } from './distinct-names';
import { listChanges } from './list-changes';
import { editsWithout, proposalOf } from './publish';
import { snapshotToShare } from './published-edits';
import { Publisher } from './publisher';
import { findWidgetsWithData, WidgetWithData } from './widgets-with-data';

/** Lets the user choose which changes to publish, and takes a note. It stays open, with the cause, if that fails. */
@Component({
  selector: 'ftui-publish-dialog',
  imports: [ChangeChecklist, DialogFrame],
  styles: 'ftui-dialog { --_width: 28rem; } .ftui-dialog-body { grid-template-columns: 100%; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ftui-dialog>
      <form (submit)="submit($event, note.value)">
        <div class="ftui-dialog-body small">
          <span>{{
            texts.label(changes().length || hasChosen() ? 'publishIntro' : 'nothingToPublish')
          }}</span>
          <label>
            <span class="form-label d-block">{{ texts.label('publishNote') }}</span>
            <input #note class="form-control" maxlength="200" dir="auto" autocomplete="off" />
          </label>
          @if (changes().length) {
            <span class="text-body-secondary">{{ texts.label('leaveOutHint') }}</span>
            <ftui-change-checklist
              [changes]="changes()"
              [tabs]="tabs()"
              [names]="names()"
              [leftOut]="leftOut()"
              (leftOutChange)="unticked.set($event)"
            />
          }
          @if (widgetsWithData().length) {
            <div class="overflow-hidden p-1" role="group" [attr.aria-label]="texts.label('publishData')">
              <div class="form-label">{{ texts.label('publishData') }}</div>
              @for (widget of widgetsWithData(); track widget.path) {
                <label class="d-flex align-items-center gap-2">
                  <input
                    type="checkbox"
                    class="form-check-input m-0 flex-shrink-0"
                    [checked]="tickedData().includes(widget.path)"
                    (change)="toggleData(widget)"
                  />
                  <span class="text-truncate">
                    <bdi>{{ textOf(widget) }}</bdi>
                    <bdi class="d-block text-truncate text-body-secondary">{{ widget.excerpt }}</bdi>
                  </span>
                </label>
              }
            </div>
          }
        </div>
        @if (failure()) {
          <div class="small text-danger-emphasis px-3 py-2" role="alert">{{ failure() }}</div>
        }
        <div class="ftui-dialog-footer">
          <button type="button" class="btn btn-sm ftui-button border" (click)="dialog.close()">
            {{ texts.label(busy() ? 'close' : 'cancel') }}
          </button>
          <button
            type="submit"
            class="btn btn-sm btn-primary"
            [disabled]="!hasChosen()"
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

  /** All that the user could publish, without what widgets have stored. */
  private readonly shared = computed(() =>
    snapshotToShare(proposalOf(this.publication, this.publishedEdits())),
  );
  protected readonly tabs = computed(() => resolveTabs(this.shared().setup, this.shared().edits));
  protected readonly changes = computed(() => listChanges(this.shared()));
  protected readonly unticked = signal<LeftOut>(new Set());
  /** The list can change while the dialog is open, and a new change may need one that is unticked. */
  protected readonly leftOut = computed(() => withDependents(this.changes(), this.unticked()));
  private readonly staysPersonal = computed(() => personalEditsOf(this.changes(), this.leftOut()));

  /** The widgets that everyone would have, and that have stored something themselves. */
  protected readonly widgetsWithData = computed(() => {
    const edits = editsWithout(this.publication.session.edits(), this.staysPersonal());
    return findWidgetsWithData(
      snapshotToShare(proposalOf(this.publication, this.publishedEdits(), true, edits)),
    );
  });
  /** The paths of the widgets whose data the user has chosen to publish too. */
  protected readonly tickedData = signal<readonly string[]>([]);
  private readonly chosenData = computed(() =>
    this.widgetsWithData()
      .filter(({ path }) => this.tickedData().includes(path))
      .map(({ segment, key }) => ({ layout: segment, id: key })),
  );
  protected readonly hasChosen = computed(
    () => this.leftOut().size < this.changes().length || this.chosenData().length > 0,
  );

  protected readonly names = computed(() => {
    const subjects = this.changes().flatMap(({ segment = '', subject }): Mention[] =>
      subject.kind === 'widget' ? [{ segment, ...subject }] : [],
    );
    return new DistinctNames(this.texts, this.shared(), [...subjects, ...this.widgetsWithData()]);
  });

  protected textOf(widget: WidgetWithData): string {
    return `${this.names().widget(widget)} · ${this.names().tab(widget.segment, widget.tab)}`;
  }

  protected toggleData({ path }: WidgetWithData): void {
    this.tickedData.update((paths) =>
      paths.includes(path) ? paths.filter((other) => other !== path) : [...paths, path],
    );
  }

  protected submit(event: Event, note: string): void {
    event.preventDefault();
    if (this.busy()) return;
    this.busy.set(true);
    this.failure.set('');
    this.tasks.run(async () => {
      try {
        await this.publisher.publish({ note, widgetData: this.chosenData() }, this.staysPersonal());
        this.dialog.close();
        this.interaction.notify({ kind: 'plain', text: this.texts.label('publishedNotice') });
      } catch (error) {
        this.busy.set(false);
        this.failure.set(this.publisher.failureText(error));
        if (this.destroyRef.destroyed) this.interaction.notify({ kind: 'failure', text: this.failure() });
      }
    });
  }

  private publishedEdits(): Edits {
    return this.publication.document.versions()?.[0]?.edits ?? NO_EDITS;
  }
}

export async function openPublishDialog(opener: Opener, publisher: Publisher): Promise<void> {
  addLabels(CHANGE_LABELS);
  publisher.layer.check();
  await openDialog(opener, PublishDialog, {
    label: opener.injector.get(Texts).label('publish'),
    data: publisher,
    applies: () => publisher.hasControls(),
  });
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { focusGrid } from '../../grid/focus-grid';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { TaskRunner } from '../../scheduling/task-runner';
import { Interaction } from '../../state/interaction';
import { kindOf } from '../../storage/failure';
import { causeText } from './cause-text';
import { Publisher } from './publisher';
import type { Version } from './versions';

/** Says that the published layout is out of reach, that old versions were dropped, or that an earlier version shows. */
@Component({
  selector: 'ftui-publishing-bar',
  imports: [Icon],
  host: { class: 'ftui-ours' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: '.ftui-alert > div { flex-basis: 16rem; }',
  template: `
    @let layer = publisher().layer;
    @let document = layer.document();
    @if (document?.unreachable() || layer.isCodeMissing()) {
      <div class="alert alert-warning ftui-alert flex-wrap" role="alert">
        <span ftuiIcon="cloud-slash" aria-hidden="true"></span>
        <div>
          {{
            texts.label(
              document?.versions() && !layer.isCodeMissing() ? 'publishedStale' : 'publishedMissing'
            )
          }}
          @if (cause(); as cause) {
            {{ texts.label('publishedCause', { cause }) }}
          }
        </div>
        @if (mayBeDeleted()) {
          <button type="button" class="btn btn-sm ftui-button border" (click)="forgetPublished()">
            {{ texts.label('forgetPublished') }}
          </button>
        }
        <button type="button" class="btn btn-sm ftui-button border" (click)="layer.check()">
          {{ texts.label('retry') }}
        </button>
      </div>
    }
    @if (document?.keptCount(); as count) {
      <div class="alert alert-primary ftui-alert" role="alert">
        <span ftuiIcon="clock-history" aria-hidden="true"></span>
        <div>{{ texts.label('versionsDropped', { count }) }}</div>
        <button type="button" class="btn btn-sm ftui-button border" (click)="dismissKeptCount()">
          {{ texts.label('close') }}
        </button>
      </div>
    }
    @if (layer.previewed(); as version) {
      <div class="alert alert-primary ftui-alert flex-wrap">
        <span ftuiIcon="clock-history" aria-hidden="true"></span>
        <div role="status">
          {{ texts.label(version.number ? 'previewing' : 'previewingDeclared', { number: version.number }) }}
          @if (version.note) {
            <q dir="auto">{{ version.note }}</q>
          }
        </div>
        <button type="button" class="btn btn-sm ftui-button border" (click)="closePreview()">
          {{ texts.label('close') }}
        </button>
        <button type="button" class="btn btn-sm btn-primary" [disabled]="busy()" (click)="restore(version)">
          {{ texts.label('restoreVersion') }}
        </button>
      </div>
    }
  `,
})
export class PublishingBar {
  readonly publisher = input.required<Publisher>();
  protected readonly texts = inject(Texts);
  protected readonly busy = signal(false);
  private readonly interaction = inject(Interaction);
  private readonly tasks = inject(TaskRunner);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  private readonly document = computed(() => this.publisher().layer.document());
  private readonly failure = computed(() =>
    this.document()?.unreachable() ? this.document()?.cause() : undefined,
  );
  /** Nothing but the user can tell whether a 404 page is a gateway's, or means that the document was deleted. */
  protected readonly mayBeDeleted = computed(() => kindOf(this.failure()) === 'htmlNotFound');

  protected cause(): string | undefined {
    return this.failure() ? causeText(this.failure(), this.texts) : undefined;
  }

  protected forgetPublished(): void {
    focusGrid(this.element);
    this.document()?.forget();
  }

  protected dismissKeptCount(): void {
    focusGrid(this.element);
    this.document()?.keptCount.set(undefined);
  }

  protected closePreview(): void {
    focusGrid(this.element);
    this.publisher().layer.previewed.set(undefined);
  }

  /** Restores a version for everyone, and tells the user how that went. */
  protected restore(version: Version): void {
    const { texts, interaction } = this;
    const note = texts.label(version.number ? 'restoredNote' : 'restoredDeclaredNote', {
      number: version.number,
    });
    focusGrid(this.element);
    this.busy.set(true);
    this.tasks.run(async () => {
      try {
        await this.publisher().restore(version, note);
        interaction.notify({ kind: 'plain', text: note });
      } catch (error) {
        interaction.notify({ kind: 'failure', text: this.publisher().failureText(error) });
      }
      this.busy.set(false);
    });
  }
}

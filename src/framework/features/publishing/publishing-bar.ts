import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  Injector,
  input,
  signal,
} from '@angular/core';
import { focusGrid } from '../../grid/focus-grid';
import { Icon } from '../../i18n/icon';
import { Texts } from '../../i18n/texts';
import { TaskRunner } from '../../scheduling/task-runner';
import type { Publishing } from './publishing';
import type { Version } from './versions';

/** Says that the published layout is out of reach, or that an earlier version shows. */
@Component({
  selector: 'ftui-publishing-bar',
  imports: [Icon],
  host: { class: 'ftui-ours' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: '.ftui-alert > [role=status] { flex-basis: 16rem; }',
  template: `
    @let document = of().document();
    @if (document?.unreachable() || of().hasNoCode()) {
      <div class="alert alert-warning ftui-alert" role="alert">
        <span ftuiIcon="cloud-slash" aria-hidden="true"></span>
        <div>
          {{ texts.label(document?.versions() && !of().hasNoCode() ? 'publishedStale' : 'publishedMissing') }}
        </div>
        <button type="button" class="btn btn-sm ftui-button border" (click)="of().check()">
          {{ texts.label('retry') }}
        </button>
      </div>
    }
    @if (of().previewed(); as version) {
      <div class="alert alert-primary ftui-alert flex-wrap">
        <span ftuiIcon="clock-history" aria-hidden="true"></span>
        <div role="status">
          {{ texts.label('previewing', { number: version.number }) }}
          @if (version.note) {
            <q dir="auto">{{ version.note }}</q>
          }
        </div>
        <button
          type="button"
          class="btn btn-sm ftui-button border"
          (click)="leave(); of().previewed.set(undefined)"
        >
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
  readonly of = input.required<Publishing>();
  protected readonly texts = inject(Texts);
  protected readonly busy = signal(false);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected restore(version: Version): void {
    this.leave();
    this.busy.set(true);
    const restore = async (): Promise<void> =>
      (await import('./restore-version')).restoreVersion(this.injector, this.of(), version);
    this.injector.get(TaskRunner).run(() => restore().finally(() => this.busy.set(false)));
  }

  protected leave(): void {
    focusGrid(this.element);
  }
}

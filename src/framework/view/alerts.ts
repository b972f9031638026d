import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { CodeLoader } from '../loading/code-loader';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { PageReloader } from './page-reloader';

const MAX_SHOWN = 20;

/** The alerts above the grid: errors in what the app has declared, trouble with the storage, and the need to reload. */
@Component({
  selector: 'ftui-alerts',
  host: { class: 'ftui-ours' },
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (shownErrors().length) {
      <div class="alert alert-danger ftui-alert" role="alert" tabindex="0">
        <span ftuiIcon="exclamation-octagon" aria-hidden="true"></span>
        <div>
          <strong>{{ texts.label('mistakes') }}</strong>
          @for (error of shownErrors(); track $index) {
            <div dir="ltr" lang="en">{{ error }}</div>
          }
          @if (hiddenErrorCount() > 0) {
            {{ texts.label('moreMistakes', { count: hiddenErrorCount() }) }}
          }
        </div>
      </div>
    }
    @let connection = active.session()?.connection;
    @if (connection?.errorLabel(); as label) {
      <div class="alert alert-warning ftui-alert" role="alert">
        <span ftuiIcon="exclamation-triangle" aria-hidden="true"></span>
        <div>{{ texts.exactLabel(label, connection?.generalErrorLabel()) }}</div>
        @if (label === 'damaged' || label === 'newer') {
          <button type="button" class="btn btn-sm ftui-button border" (click)="connection?.dismissError()">
            {{ texts.label(label === 'newer' ? 'replaceNewer' : 'close') }}
          </button>
        } @else {
          <button type="button" class="btn btn-sm ftui-button border" (click)="connection?.refresh()">
            {{ texts.label('retry') }}
          </button>
        }
      </div>
    }
    @if (reloadReason(); as reason) {
      <div class="alert alert-warning ftui-alert" role="alert">
        <span ftuiIcon="arrow-repeat" aria-hidden="true"></span>
        <div>{{ texts.label(reason) }}</div>
        <button
          type="button"
          class="btn btn-sm ftui-button border"
          data-ftui-action="reload"
          [attr.aria-disabled]="reloader.isBusy()"
          (click)="reloader.reload()"
        >
          {{ texts.label(reloader.label()) }}
        </button>
      </div>
    }
  `,
})
export class Alerts {
  protected readonly active = inject(ActiveView);
  protected readonly texts = inject(Texts);
  readonly #errors = inject(DashboardConfig).errors;
  protected readonly shownErrors = computed(() => this.#errors().slice(0, MAX_SHOWN));
  protected readonly hiddenErrorCount = computed(() => this.#errors().length - MAX_SHOWN);
  protected readonly reloadReason = inject(CodeLoader).reloadReason;
  protected readonly reloader = new PageReloader();
}

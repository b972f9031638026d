import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';

const MAX_SHOWN = 20;

/** The mistakes in what the app declared, and the trouble with its storage. */
@Component({
  selector: 'ftui-alerts',
  host: { class: 'ftui-ours' },
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (shown().length) {
      <div class="alert alert-danger ftui-alert" role="alert" tabindex="0">
        <span ftuiIcon="exclamation-octagon" aria-hidden="true"></span>
        <div>
          <strong>{{ texts.label('mistakes') }}</strong>
          @for (mistake of shown(); track $index) {
            <div dir="ltr" lang="en">{{ mistake }}</div>
          }
          @if (more() > 0) {
            {{ texts.label('moreMistakes', { count: more() }) }}
          }
        </div>
      </div>
    }
    @let document = active.session()?.connection;
    @if (document?.fault(); as fault) {
      <div class="alert alert-warning ftui-alert" role="alert">
        <span ftuiIcon="exclamation-triangle" aria-hidden="true"></span>
        <div>{{ texts.label(fault) }}</div>
        @if (fault === 'damaged' || fault === 'newer') {
          <button type="button" class="btn btn-sm ftui-button border" (click)="document?.accept()">
            {{ texts.label(fault === 'newer' ? 'replaceNewer' : 'close') }}
          </button>
        } @else {
          <button type="button" class="btn btn-sm ftui-button border" (click)="document?.refresh()">
            {{ texts.label('retry') }}
          </button>
        }
      </div>
    }
  `,
})
export class Alerts {
  protected readonly active = inject(ActiveView);
  protected readonly texts = inject(Texts);
  private readonly errors = inject(DashboardConfig).errors;
  protected readonly shown = computed(() => this.errors().slice(0, MAX_SHOWN));
  protected readonly more = computed(() => this.errors().length - MAX_SHOWN);
}

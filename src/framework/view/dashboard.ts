import { NgComponentOutlet } from '@angular/common';
import {
  Component,
  computed,
  contentChild,
  effect,
  ElementRef,
  HostAttributeToken,
  inject,
  input,
  model,
  signal,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { DashboardLocation } from '../commands/locations';
import { addLabels } from '../config/label-registry';
import { propertiesOf } from '../config/theme';
import { DashboardOptions, ViewConfig } from '../config/view-config';
import { TemplateWidgetConfig } from '../config/widget-config';
import { EditingLoader } from '../editing/editing-loader';
import { AUTO_REFRESH_LABELS } from '../features/auto-refresh/auto-refresh-labels';
import { PRINTING_LABELS } from '../features/printing/printing-labels';
import { Grid } from '../grid/grid';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardNavigator } from '../state/dashboard-inputs';
import { DashboardStore } from '../state/dashboard-store';
import { FtuiDashboards } from '../state/dashboards';
import { EXTENSIONS } from '../state/extension';
import { Interaction } from '../state/interaction';
import { Measurements } from '../state/measurements';
import { WIDGET_TEMPLATE } from '../widget/api/widget-template';
import { FrameHost } from '../widget/frame/widget-frame';
import { UserActions } from '../widget/user-actions';
import { Alerts } from './alerts';
import { fillHeight } from './fill-height';
import { hidePageAround } from './hide-page-around';
import { Notices } from './notices';
import { guardUnsavedEdits } from './routing/leave-guard';
import { NAVIGATOR } from './routing/navigator-token';
import { keepServerCopy } from './server-copy';
import { listenForShortcuts } from './shortcuts';
import { Toolbar } from './toolbar/toolbar';

/**
 * A dashboard that needs no router; a page may have several. Its content goes into the toolbar, as the app's actions.
 *
 * @example
 * <ftui-dashboard [view]="fleet" [options]="{ id: 'fleet' }" [(layout)]="tab" />
 */
@Component({
  selector: 'ftui-dashboard',
  imports: [Icon, Toolbar, Alerts, Grid, Notices, NgComponentOutlet],
  templateUrl: './dashboard.html',
  styleUrl: './dashboard.css',
  encapsulation: ViewEncapsulation.None,
  // Not OnPush: the app's passes must reach the widgets.
  host: {
    '[class.ftui-pop-out]': 'active.alone()',
    '[style]': 'themeStyle()',
    '[attr.data-bs-theme]': 'mode()',
  },
  providers: [
    DashboardConfig,
    Measurements,
    ActiveView,
    DashboardStore,
    Interaction,
    Texts,
    UserActions,
    EditingLoader,
    { provide: FrameHost, useExisting: EditingLoader },
  ],
})
export class FtuiDashboard {
  readonly view = input.required<ViewConfig<TemplateWidgetConfig>>();
  /** Without an `id` in them, nothing is saved. */
  readonly options = input<DashboardOptions>();
  /** The active layout's segment. Default: the first. */
  readonly layout = model<string>();

  protected readonly config = inject(DashboardConfig);
  protected readonly active = inject(ActiveView);
  protected readonly interaction = inject(Interaction);
  protected readonly texts = inject(Texts);
  protected readonly actions = inject(UserActions);
  protected readonly loader = inject(EditingLoader);
  /** The state and commands of this dashboard. */
  readonly store = inject(DashboardStore);
  protected readonly themeStyle = computed(() => propertiesOf(this.config.options().theme ?? {}));
  /** The app may have set the attribute itself. */
  private readonly ownMode = inject(new HostAttributeToken('data-bs-theme'), { optional: true });
  protected readonly mode = computed(() => this.config.options().theme?.mode ?? this.ownMode);
  private readonly template = contentChild(WIDGET_TEMPLATE);
  private readonly stage = viewChild.required<ElementRef<HTMLElement>>('stage');
  protected readonly bars = viewChild.required('barsPlace', { read: ViewContainerRef });
  private readonly grid = viewChild.required(Grid);

  constructor() {
    const navigator = inject(NAVIGATOR, { host: true, optional: true }) ?? this.ownNavigator();
    this.config.inputs = {
      view: this.view,
      options: this.options,
      navigator,
      template: computed(() => this.template()?.type),
    };
    addLabels(PRINTING_LABELS);
    addLabels(AUTO_REFRESH_LABELS);
    this.config.extensions = [...inject(EXTENSIONS).values()].map((create) => create());
    const dashboards = inject(FtuiDashboards);
    effect((onCleanup) => {
      const key = this.config.key();
      if (key !== undefined) onCleanup(untracked(() => dashboards.register(key, this.store)));
    });
    fillHeight(() => this.stage().nativeElement);
    listenForShortcuts(() => this.grid().isHolding);
    guardUnsavedEdits();
    hidePageAround();
    keepServerCopy(() => this.stage().nativeElement);
  }

  private ownNavigator(): DashboardNavigator {
    // When the app sets another layout, no widget is maximised in it.
    const last = signal<DashboardLocation>({});
    return {
      location: computed(() => (last().layout === this.layout() ? last() : { layout: this.layout() })),
      go: (location) => {
        last.set(location);
        this.layout.set(location.layout);
      },
    };
  }
}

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
import { Outlet } from '../dom/outlet';
import { EditingLoader } from '../editing/editing-loader';
import { BUILT_IN_EXTENSIONS } from '../features/built-in';
import { Grid } from '../grid/grid';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { ActiveView } from '../state/active-view';
import { CurrentSession } from '../state/current-session';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardNavigator } from '../state/dashboard-inputs';
import { DashboardStore } from '../state/dashboard-store';
import { FtuiDashboards } from '../state/dashboards';
import { EXTENSIONS } from '../state/extension';
import { Interaction } from '../state/interaction';
import { Measurements } from '../state/measurements';
import { WIDGET_TEMPLATE } from '../widget/api/widget-template';
import { FrameHost } from '../widget/frame/frame-host';
import { UserActions } from '../widget/user-actions';
import { Alerts } from './alerts';
import { fillHeight } from './fill-height';
import { hidePageAround } from './hide-page-around';
import { Notices } from './notices';
import { guardUnsavedEdits } from './routing/leave-guard';
import { NAVIGATOR } from './routing/navigator-token';
import { keepServerCopy } from './server-copy';
import { Toolbar } from './toolbar/toolbar';

/**
 * A dashboard that needs no router; a page may have several. Its content goes into the toolbar, as the app's actions.
 *
 * @example
 * <ftui-dashboard [view]="fleet" [options]="{ id: 'fleet' }" [(layout)]="tab" />
 */
@Component({
  selector: 'ftui-dashboard',
  imports: [Icon, Toolbar, Alerts, Grid, Notices, Outlet],
  templateUrl: './dashboard.html',
  styleUrl: './dashboard.css',
  encapsulation: ViewEncapsulation.None,
  // This is not OnPush: the app's change detection must reach the widgets.
  host: {
    '[class.ftui-pop-out]': 'active.hasOwnWindow()',
    '[style]': 'themeStyle()',
    '[attr.data-bs-theme]': 'colorMode()',
  },
  providers: [
    DashboardConfig,
    Measurements,
    CurrentSession,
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
  /** The app may have set `data-bs-theme` on this element itself. */
  readonly #colorModeAttribute = inject(new HostAttributeToken('data-bs-theme'), { optional: true });
  protected readonly colorMode = computed(
    () => this.config.options().theme?.mode ?? this.#colorModeAttribute,
  );
  private readonly template = contentChild(WIDGET_TEMPLATE);
  private readonly stage = viewChild.required<ElementRef<HTMLElement>>('stage');
  protected readonly bars = viewChild.required('barsPlace', { read: ViewContainerRef });

  constructor() {
    const navigator = inject(NAVIGATOR, { host: true, optional: true }) ?? this.#createLocalNavigator();
    this.config.inputs = {
      view: this.view,
      options: this.options,
      navigator,
      template: computed(() => this.template()?.type),
    };
    this.config.extensions = [...BUILT_IN_EXTENSIONS, ...inject(EXTENSIONS).values()].map((create) =>
      create(),
    );
    for (const { labels = {} } of this.config.extensions) addLabels(labels);
    const dashboards = inject(FtuiDashboards);
    effect((onCleanup) => {
      const key = this.config.key();
      if (key !== undefined) onCleanup(untracked(() => dashboards.register(key, this.store)));
    });
    fillHeight(() => this.stage().nativeElement);
    guardUnsavedEdits();
    hidePageAround();
    keepServerCopy(() => this.stage().nativeElement);
  }

  /** Without `FtuiView`, the location is kept in the `layout` model and in memory. */
  #createLocalNavigator(): DashboardNavigator {
    // When the app sets another layout, no widget is maximised in it.
    const lastLocation = signal<DashboardLocation>({});
    return {
      location: computed(() =>
        lastLocation().layout === this.layout() ? lastLocation() : { layout: this.layout() },
      ),
      go: (location) => {
        lastLocation.set(location);
        this.layout.set(location.layout);
      },
    };
  }
}

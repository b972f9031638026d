export type { NewLayout } from './commands/layouts';
export type { Allow } from './config/allow';
export type { SettingsField } from './config/settings-config';
export { FTUI_THEMES, type DashboardTheme } from './config/theme';
export type {
  DatePreset,
  DateRange,
  TimePreset,
  VariableConfig,
  VariableOption,
  VariableValue,
} from './config/variables';
export type {
  Breakpoint,
  Confirmation,
  DashboardOptions,
  EditMode,
  ImportSummary,
  LayoutConfig,
  LayoutState,
  ToolbarOptions,
  ViewConfig,
} from './config/view-config';
export type {
  NewWidget,
  TemplateWidgetConfig,
  WidgetColor,
  WidgetConfig,
  WidgetId,
  WidgetPatch,
  WidgetPreset,
  WidgetSize,
  WidgetState,
  WidgetType,
} from './config/widget-config';
export type { When } from './config/when';
export type { DataLoader, DataSource } from './data/data-requests';
export type { DataParams } from './data/inject-response';
export { injectVariables, type DashboardVariables } from './data/variables';
export { FtuiDragSource } from './grid/gestures/drag-source';
export { FtuiButton } from './i18n/button';
export { withTranslator, type FtuiTranslator } from './i18n/translator';
export { withIcons } from './i18n/with-icons';
export * from './private';
export { FtuiBreakpoints } from './responsive/breakpoints';
export { FtuiResponsive } from './responsive/responsive';
export { DashboardStore } from './state/dashboard-store';
export type { PublishOptions } from './state/extension';
export { FtuiDashboards } from './state/dashboards';
export {
  provideFtui,
  withConditions,
  withStorageScope,
  withWidgets,
  type FtuiFeature,
} from './state/features';
export type { DashboardChange } from './state/session/view-session';
export { FTUI_REQUEST } from './storage/http-requests';
export type { HttpStorageOptions } from './storage/http-storage';
export type { SaveState } from './storage/saved-document';
export type { FtuiStorage, SaveResult, StoredDocument } from './storage/storage';
export { withPolling } from './features/polling/with-polling';
export { withKiosk, type KioskOptions } from './features/kiosk/with-kiosk';
export { withPublishing, type PublishingOptions } from './features/publishing/with-publishing';
export { FtuiDashboard } from './view/dashboard';
export { withDataSources, withVariables } from './view/data-features';
export { withHttpStorage, withStorage } from './view/storage-features';
export { FtuiModule } from './view/module';
export { viewRoutes } from './view/routing/view-routes';
export { FtuiView } from './view/view';
export { defineWidget } from './widget/api/define-widget';
export { injectData, type WidgetData } from './widget/data/inject-data';
export { FtuiDragHandle } from './widget/frame/drag-handle';
export { FtuiMenuButton } from './widget/frame/menu-button';
export { PARAMS } from './widget/api/params';
export { trackResource } from './widget/data/track-resource';
export { WidgetComponent } from './widget/api/widget-component';
export { WidgetContext, type WidgetMenuItem } from './widget/api/widget-context';
export { WidgetSettings } from './widget/api/widget-settings';
export { FtuiWidgetTemplate } from './widget/api/widget-template';

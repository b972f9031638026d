export { FtuiDashboardHarness } from './dashboard-harness';
export { MemoryStorage } from './memory-storage';
export { type RenderedWidget, type RenderOptions, renderWidget } from './render-widget';
export { FtuiWidgetHarness, type WidgetHarnessFilters } from './widget-harness';

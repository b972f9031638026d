import { ComponentHarness } from '@angular/cdk/testing';
import { findByText } from './find-by-text';
import { FtuiWidgetHarness, WidgetHarnessFilters } from './widget-harness';

/**
 * A test harness for a dashboard, routed or not. It finds only the widgets that are rendered, so give the dashboard the
 * option `virtualize: false` to reach them all.
 */
export class FtuiDashboardHarness extends ComponentHarness {
  static hostSelector = 'ftui-dashboard';

  private readonly tabs = this.locatorForAll('.ftui-tab');

  /** The text of each tab. */
  async getLayouts(): Promise<string[]> {
    const tabs = await this.tabs();
    return Promise.all(tabs.map((tab) => tab.text()));
  }

  /** The text of the active tab, or `undefined` if no tab shows. */
  async getActiveLayout(): Promise<string | undefined> {
    const tab = await this.locatorForOptional('a[aria-current="page"]')();
    return tab?.text();
  }

  /** Clicks the tab with that text. It rejects if there is no such tab. */
  async showLayout(text: string | RegExp): Promise<void> {
    const tab = await findByText(await this.tabs(), text);
    return tab.click();
  }

  /** The widgets that match the filters. Default: all rendered widgets. */
  async getWidgets(filters?: WidgetHarnessFilters): Promise<FtuiWidgetHarness[]> {
    return this.locatorForAll(FtuiWidgetHarness.with(filters))();
  }

  /** The first widget that matches the filters. It rejects if there is no such widget. */
  async getWidget(filters: WidgetHarnessFilters): Promise<FtuiWidgetHarness> {
    return this.locatorFor(FtuiWidgetHarness.with(filters))();
  }

  /** Opens the catalog and adds the widget that is listed under that name. */
  async addWidget(text: string | RegExp): Promise<void> {
    await this.press('add');
    const choices = await this.documentRootLocatorFactory().locatorForAll('.ftui-choice bdi')();
    const choice = await findByText(choices, text);
    return choice.click();
  }

  /** Clicks a control of the toolbar. If the control is in the toolbar's More menu, this opens the menu first. */
  async press(action: 'add' | 'undo' | 'redo' | 'reset' | 'edit' | 'save' | 'cancel'): Promise<void> {
    const selector = `[data-ftui-action="${action}"]`;
    const moreButton = await this.locatorForOptional('ftui-toolbar [data-ftui-action="more"]')();
    const isInMenu = moreButton && !(await this.locatorForOptional(`ftui-toolbar ${selector}`)());
    if (!isInMenu) {
      const button = await this.locatorFor(`ftui-toolbar ${selector}`)();
      return button.click();
    }
    await moreButton.click();
    const menuItem = await this.documentRootLocatorFactory().locatorFor(`ftui-menu ${selector}`)();
    return menuItem.click();
  }

  /** The text of each alert in the dashboard, such as a configuration error or a widget's failure. */
  async getAlerts(): Promise<string[]> {
    const alerts = await this.locatorForAll('[role="alert"]')();
    return Promise.all(alerts.map((alert) => alert.text()));
  }
}

import { ComponentHarness } from '@angular/cdk/testing';
import { FtuiWidgetHarness, WidgetHarnessFilters, withText } from './widget-harness';

/** A dashboard, routed or not. It sees the widgets that exist, so give it `virtualize: false` to see them all. */
export class FtuiDashboardHarness extends ComponentHarness {
  static hostSelector = 'ftui-dashboard';

  private readonly tabs = this.locatorForAll('.ftui-tab');

  /** The tabs' texts. */
  async getLayouts(): Promise<string[]> {
    return Promise.all((await this.tabs()).map((tab) => tab.text()));
  }

  async getActiveLayout(): Promise<string | undefined> {
    return (await this.locatorForOptional('a[aria-current="page"]')())?.text();
  }

  async showLayout(text: string | RegExp): Promise<void> {
    return (await withText(await this.tabs(), text)).click();
  }

  async getWidgets(filters?: WidgetHarnessFilters): Promise<FtuiWidgetHarness[]> {
    return this.locatorForAll(FtuiWidgetHarness.with(filters))();
  }

  async getWidget(filters: WidgetHarnessFilters): Promise<FtuiWidgetHarness> {
    return this.locatorFor(FtuiWidgetHarness.with(filters))();
  }

  /** From the catalog, by its name there. */
  async addWidget(text: string | RegExp): Promise<void> {
    await this.press('add');
    return (
      await withText(await this.documentRootLocatorFactory().locatorForAll('.ftui-choice bdi')(), text)
    ).click();
  }

  /** Clicks that control of the toolbar, or of its More menu. */
  async press(action: 'add' | 'undo' | 'redo' | 'reset' | 'edit' | 'save' | 'cancel'): Promise<void> {
    const selector = `[data-ftui-action="${action}"]`;
    const more = await this.locatorForOptional('ftui-toolbar [data-ftui-action="more"]')();
    if (!more || (await this.locatorForOptional(`ftui-toolbar ${selector}`)()))
      return (await this.locatorFor(`ftui-toolbar ${selector}`)()).click();
    await more.click();
    return (await this.documentRootLocatorFactory().locatorFor(`ftui-menu ${selector}`)()).click();
  }

  async getAlerts(): Promise<string[]> {
    return Promise.all((await this.locatorForAll('[role="alert"]')()).map((alert) => alert.text()));
  }
}

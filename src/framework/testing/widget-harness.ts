import {
  BaseHarnessFilters,
  ContentContainerComponentHarness,
  HarnessPredicate,
  ModifierKeys,
  TestKey,
} from '@angular/cdk/testing';
import { WidgetId } from 'ngx-ftui';
import { findByText } from './find-by-text';

/** Selects widgets by their id, or by the title that their frame shows. */
export interface WidgetHarnessFilters extends BaseHarnessFilters {
  readonly id?: WidgetId;
  readonly title?: string | RegExp;
}

/** A test harness for a widget and its frame. `getHarness` finds other harnesses in the widget's content. */
export class FtuiWidgetHarness extends ContentContainerComponentHarness {
  static hostSelector = '[data-ftui-widget]';

  /** A predicate for the widgets that match the filters. Default: all widgets. */
  static with(filters: WidgetHarnessFilters = {}): HarnessPredicate<FtuiWidgetHarness> {
    return new HarnessPredicate(FtuiWidgetHarness, filters)
      .addOption('id', filters.id, async (harness, id) => (await harness.getId()) === String(id))
      .addOption('title', filters.title, (harness, title) =>
        HarnessPredicate.stringMatches(harness.getTitle(), title),
      );
  }

  /** The widget's id, as a string even if it was declared as a number. */
  async getId(): Promise<string> {
    return this.attribute('data-ftui-widget');
  }

  /** The widget's title or translated name. */
  async getTitle(): Promise<string> {
    return this.attribute('aria-label');
  }

  /** The text of the frame's body, without the header and footer. */
  async getText(): Promise<string> {
    const body = await this.locatorFor('.ftui-widget-body')();
    return body.text();
  }

  /** The widget's position and size, in cells of its grid. */
  async getPlace(): Promise<{ x: number; y: number; width: number; height: number }> {
    const [x, y, width, height] = await Promise.all(
      ['x', 'y', 'width', 'height'].map(async (name) => Number(await this.attribute(`data-${name}`))),
    );
    return { x, y, width, height };
  }

  /** Opens the menu and chooses those entries in turn: `chooseMenuItem('Colour', 'Green')`. */
  async chooseMenuItem(...path: (string | RegExp)[]): Promise<void> {
    const menuButton = await this.locatorFor('[data-ftui-action="menu"]')();
    await menuButton.click();
    for (const text of path) {
      const items = await this.documentRootLocatorFactory().locatorForAll('ftui-menu [role^="menuitem"]')();
      const item = await findByText(items, text);
      await item.click();
    }
  }

  /** Moves the widget with the keyboard, by that many cells to the right and down. Negative numbers go left and up. */
  async move(right: number, down: number): Promise<void> {
    return this.arrange(right, down, {});
  }

  /** Resizes the widget with the keyboard, by that many cells to the right and down. Negative numbers shrink it. */
  async resize(right: number, down: number): Promise<void> {
    return this.arrange(right, down, { shift: true });
  }

  /** Picks the widget up by its move control, presses the arrow keys, and puts the widget down. */
  private async arrange(right: number, down: number, modifiers: ModifierKeys): Promise<void> {
    const control = await this.locatorFor('[data-ftui-action="move"]')();
    const keys = [
      ...Array<TestKey>(Math.abs(right)).fill(right > 0 ? TestKey.RIGHT_ARROW : TestKey.LEFT_ARROW),
      ...Array<TestKey>(Math.abs(down)).fill(down > 0 ? TestKey.DOWN_ARROW : TestKey.UP_ARROW),
    ];
    await control.click();
    for (const key of keys) await control.sendKeys(modifiers, key);
    await control.click();
  }

  private async attribute(name: string): Promise<string> {
    const host = await this.host();
    return (await host.getAttribute(name)) ?? '';
  }
}

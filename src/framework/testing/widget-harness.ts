import {
  BaseHarnessFilters,
  ContentContainerComponentHarness,
  HarnessPredicate,
  ModifierKeys,
  TestElement,
  TestKey,
} from '@angular/cdk/testing';
import { WidgetId } from 'ngx-ftui';

export interface WidgetHarnessFilters extends BaseHarnessFilters {
  readonly id?: WidgetId;
  readonly title?: string | RegExp;
}

/** The element with that text. It throws with the texts that there are. */
export async function withText(
  elements: readonly TestElement[],
  text: string | RegExp,
): Promise<TestElement> {
  const texts = await Promise.all(elements.map((element) => element.text()));
  const index = texts.findIndex((one) => (typeof text === 'string' ? one === text : text.test(one)));
  if (index < 0) throw new Error(`ngx-ftui: nothing here reads "${text}"; there is: ${texts.join(', ')}.`);
  return elements[index];
}

/** A widget's frame. `getHarness` finds harnesses in its content. */
export class FtuiWidgetHarness extends ContentContainerComponentHarness {
  static hostSelector = '[data-ftui-widget]';

  static with(filters: WidgetHarnessFilters = {}): HarnessPredicate<FtuiWidgetHarness> {
    return new HarnessPredicate(FtuiWidgetHarness, filters)
      .addOption('id', filters.id, async (harness, id) => (await harness.getId()) === String(id))
      .addOption('title', filters.title, (harness, title) =>
        HarnessPredicate.stringMatches(harness.getTitle(), title),
      );
  }

  async getId(): Promise<string> {
    return this.attribute('data-ftui-widget');
  }

  async getTitle(): Promise<string> {
    return this.attribute('aria-label');
  }

  /** The body's. */
  async getText(): Promise<string> {
    return (await this.locatorFor('.ftui-widget-body')()).text();
  }

  async getPlace(): Promise<{ x: number; y: number; width: number; height: number }> {
    const [x, y, width, height] = await Promise.all(
      ['x', 'y', 'width', 'height'].map(async (name) => Number(await this.attribute(`data-${name}`))),
    );
    return { x, y, width, height };
  }

  /** Opens the menu and chooses those entries in turn: `chooseMenuItem('Colour', 'Green')`. */
  async chooseMenuItem(...path: (string | RegExp)[]): Promise<void> {
    await (await this.locatorFor('[data-ftui-action="menu"]')()).click();
    for (const text of path) {
      await (
        await withText(
          await this.documentRootLocatorFactory().locatorForAll('ftui-menu [role^="menuitem"]')(),
          text,
        )
      ).click();
    }
  }

  /** By the keyboard, so many cells to the right and down. */
  async move(right: number, down: number): Promise<void> {
    return this.arrange(right, down, {});
  }

  async resize(right: number, down: number): Promise<void> {
    return this.arrange(right, down, { shift: true });
  }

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
    return (await (await this.host()).getAttribute(name)) ?? '';
  }
}

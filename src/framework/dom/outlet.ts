import {
  ComponentRef,
  Directive,
  inject,
  input,
  OnChanges,
  SimpleChanges,
  Type,
  ViewContainerRef,
} from '@angular/core';

/**
 * Shows a component of the given class, and sets its inputs. It stands in for `NgComponentOutlet`, whose other features
 * would make the first download larger.
 */
@Directive({ selector: '[ftuiOutlet]' })
export class Outlet implements OnChanges {
  readonly ftuiOutlet = input.required<Type<unknown> | null | undefined>();
  /** An input that a later object leaves out keeps its value. */
  readonly ftuiOutletInputs = input<Readonly<Record<string, unknown>>>();

  private readonly container = inject(ViewContainerRef);
  private component: ComponentRef<unknown> | undefined;

  ngOnChanges(changes: SimpleChanges): void {
    if ('ftuiOutlet' in changes) this.replaceComponent();
    const inputs = Object.entries(this.ftuiOutletInputs() ?? {});
    for (const [name, value] of inputs) this.component?.setInput(name, value);
  }

  private replaceComponent(): void {
    const type = this.ftuiOutlet();
    this.container.clear();
    this.component = undefined;
    if (type) this.component = this.container.createComponent(type);
  }
}

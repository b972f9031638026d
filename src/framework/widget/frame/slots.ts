import { ElementRef, EmbeddedViewRef, Signal, TemplateRef, ViewContainerRef } from '@angular/core';

/** A widget's `#header` or `#footer`, queried in three ways. `template` has a value only for an `<ng-template>`. */
export interface SlotQueries {
  readonly element: Signal<ElementRef<Node> | undefined>;
  readonly template: Signal<TemplateRef<unknown> | undefined>;
  readonly anchor: Signal<ViewContainerRef | undefined>;
}

/** Shows a widget's `#header` or `#footer` in its frame. Only the DOM nodes move, and their views stay the widget's. */
class Slot {
  #source: Node | undefined;
  #view: EmbeddedViewRef<unknown> | undefined;

  constructor(private readonly show: (nodes: readonly Node[]) => void) {}

  sync(queries: SlotQueries | undefined, shouldCheck: boolean): void {
    const source = queries?.element()?.nativeElement;
    if (source === this.#source) return;
    this.#source = source;
    this.#view?.destroy();
    const template = queries?.template();
    this.#view = template && queries?.anchor()?.createEmbeddedView(template);
    if (this.#view) this.show(this.#view.rootNodes);
    else this.show(source ? [source] : []);
    if (shouldCheck) this.#view?.detectChanges();
  }
}

/** Both slots of one frame. `WidgetComponent` connects its queries here. */
export class Slots {
  #queries:
    { readonly owner: object; readonly header: SlotQueries; readonly footer: SlotQueries } | undefined;
  readonly #header: Slot;
  readonly #footer: Slot;

  /**
   * The header's nodes go into `tools`, and the footer goes after `main`. `onResize` is called when the slots may have
   * changed the height that is left for the body.
   */
  constructor(
    tools: Element,
    main: Element,
    private readonly onResize: () => void,
  ) {
    this.#header = new Slot((nodes) => replaceChildren(tools, nodes));
    let footerElement: Element | undefined;
    this.#footer = new Slot((nodes) => {
      footerElement?.remove();
      if (!nodes.length) return;
      footerElement = main.ownerDocument.createElement('div');
      footerElement.className = 'ftui-widget-footer';
      replaceChildren(footerElement, nodes);
      main.after(footerElement);
    });
  }

  /**
   * Only the first call counts, which comes from the widget itself. Another `WidgetComponent` in the widget's template
   * keeps its header and footer where they are.
   */
  connect(owner: object, header: SlotQueries, footer: SlotQueries): void {
    this.#queries ??= { owner, header, footer };
  }

  /** Whether the slots show the header and footer of that component. */
  belongTo(component: unknown): boolean {
    return this.#queries?.owner === component;
  }

  /**
   * Brings the frame up to date with the queries. With `check: false`, a new template's view is not checked now, and gets
   * its bindings in the widget's next change detection.
   */
  sync({ check = true } = {}): void {
    this.#header.sync(this.#queries?.header, check);
    this.#footer.sync(this.#queries?.footer, check);
    this.onResize();
  }

  clear(): void {
    this.#queries = undefined;
    this.sync();
  }
}

/** The server's DOM has neither `append` nor `replaceChildren`. */
function replaceChildren(parent: Element, nodes: readonly Node[]): void {
  parent.textContent = '';
  nodes.forEach((node) => parent.appendChild(node));
}

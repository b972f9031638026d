import { ElementRef, EmbeddedViewRef, Signal, TemplateRef, ViewContainerRef } from '@angular/core';

/** The three readings of a widget's `#header` or `#footer`. */
export interface SlotQueries {
  readonly element: Signal<ElementRef<Node> | undefined>;
  readonly template: Signal<TemplateRef<unknown> | undefined>;
  readonly anchor: Signal<ViewContainerRef | undefined>;
}

/** Shows what a widget marks as `#header` or `#footer` in its frame. The nodes move; their views stay the widget's. */
class Slot {
  private source: Node | undefined;
  private view: EmbeddedViewRef<unknown> | undefined;

  constructor(private readonly show: (nodes: readonly Node[]) => void) {}

  sync(queries: SlotQueries | undefined, check: boolean): void {
    const source = queries?.element()?.nativeElement;
    if (source === this.source) return;
    this.source = source;
    this.view?.destroy();
    const template = queries?.template();
    this.view = template && queries?.anchor()?.createEmbeddedView(template);
    this.show(this.view?.rootNodes ?? (source ? [source] : []));
    if (check) this.view?.detectChanges();
  }
}

/** Both slots of one frame. `WidgetComponent` connects its queries here. */
export class Slots {
  private queries:
    { readonly owner: object; readonly header: SlotQueries; readonly footer: SlotQueries } | undefined;
  private readonly header: Slot;
  private readonly footer: Slot;

  /** `onResize` is called when the slots may have taken room from the body, or given it back. */
  constructor(
    tools: Element,
    main: Element,
    private readonly onResize: () => void,
  ) {
    let row: Element | undefined;
    // The server's DOM has neither `append` nor `replaceChildren`.
    const fill = (parent: Element, nodes: readonly Node[]): void => {
      parent.textContent = '';
      nodes.forEach((node) => parent.appendChild(node));
    };
    this.header = new Slot((nodes) => fill(tools, nodes));
    this.footer = new Slot((nodes) => {
      row?.remove();
      if (!nodes.length) return;
      row = main.ownerDocument.createElement('div');
      row.className = 'ftui-widget-footer';
      fill(row, nodes);
      main.after(row);
    });
  }

  /** The first to connect is the widget itself; a `WidgetComponent` in its template keeps its elements in place. */
  connect(owner: object, header: SlotQueries, footer: SlotQueries): void {
    this.queries ??= { owner, header, footer };
  }

  belongTo(component: unknown): boolean {
    return this.queries?.owner === component;
  }

  /** Without `check`, a template gets its bindings with the widget's next change detection. */
  sync({ check = true } = {}): void {
    this.header.sync(this.queries?.header, check);
    this.footer.sync(this.queries?.footer, check);
    this.onResize();
  }

  clear(): void {
    this.queries = undefined;
    this.sync();
  }
}

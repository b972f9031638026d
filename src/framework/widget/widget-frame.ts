import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  Injector,
  Type,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { textColorOn } from '../config/theme';
import { Icon } from '../i18n/icon';
import { Texts } from '../i18n/texts';
import { gridOf } from '../resolve/tree';
import { SizeObserver } from '../responsive/size-observer';
import { ActiveView } from '../state/active-view';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardStore } from '../state/dashboard-store';
import { Interaction } from '../state/interaction';
import { BodySize } from './body-size';
import { Slots } from './slots';
import { WidgetContent } from './widget-content';
import { FrameStatus, WidgetLink } from './widget-link';

/** What a frame asks of its dashboard, which it cannot import. */
export abstract class FrameHost {
  abstract openMenu(link: WidgetLink, anchor: HTMLElement): void;
  /** Shows a component of the widget's in a dialog. */
  abstract openPanel(link: WidgetLink, anchor: HTMLElement, content: Type<unknown>, injector: Injector): void;
}

/** The card around a widget. The grid places it, and handles its move control and its edges. */
@Component({
  selector: 'ftui-widget',
  imports: [Icon],
  templateUrl: './widget-frame.html',
  styleUrls: [
    './widget-frame.css',
    './frame-kinds.css',
    './frame-edges.css',
    './frame-layers.css',
    './frame-colors.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'ftui-widget',
    role: 'group',
    tabindex: '-1',
    '[attr.data-ftui-widget]': 'link.key',
    '[attr.data-ftui-color]': 'link.state().color',
    '[attr.data-ftui-parent]': 'link.state().parent',
    '[style.--_own-bg]': 'ownColor()',
    '[style.--_own-text]': 'ownTextColor()',
    '[class]': 'kind()',
    '[attr.aria-label]': 'name()',
    '[class.ftui-movable]': 'movable()',
    '[class.ftui-selected]': 'selected()',
  },
})
export class WidgetFrame {
  protected readonly link = inject(WidgetLink);
  protected readonly texts = inject(Texts);
  protected readonly active = inject(ActiveView);
  protected readonly options = inject(DashboardConfig).options;
  protected readonly store = inject(DashboardStore);
  protected readonly host = inject(FrameHost);
  private readonly interaction = inject(Interaction);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly title = computed(() => this.texts.title(this.link.state()));
  protected readonly name = computed(() => this.title() || this.texts.label('untitled'));
  protected readonly selected = computed(() => this.interaction.selectedKeys().has(this.link.key));
  protected readonly movable = computed(
    () => this.link.editing() && !this.link.state().locked && !this.link.maximized(),
  );
  protected readonly framed = computed(
    () => this.link.widget().group || this.link.widget().definition.frame !== false,
  );
  protected readonly group = computed(() => this.link.widget().group);
  private readonly isEmpty = computed(
    () => this.group() && !this.link.state().collapsed && !gridOf(this.active.layout(), this.link.key).length,
  );
  protected readonly status = computed((): FrameStatus | undefined => {
    const detail = this.content.failure();
    if (detail !== undefined)
      return {
        state: 'failed',
        covers: true,
        label: 'widgetFailed',
        detail,
        retry: () => this.content.retry(),
      };
    if (this.content.loading()) return { state: 'loading', covers: true };
    return this.isEmpty() ? { state: 'empty', covers: false, label: 'emptyGroup' } : this.link.status();
  });
  protected readonly kind = computed(() => {
    const { height, maxHeight } = this.link.widget().definition;
    if (this.group()) return this.link.state().collapsed ? 'ftui-group ftui-collapsed' : 'ftui-group';
    const auto =
      height === 'auto' && !this.link.maximized() ? `ftui-auto ${maxHeight ? 'ftui-capped' : ''}` : '';
    return `${auto} ${this.framed() ? '' : 'ftui-bare'}`;
  });
  protected readonly ownColor = computed(() => {
    const { color } = this.link.state();
    return color?.startsWith('#') ? color : undefined;
  });
  protected readonly ownTextColor = computed(() => {
    const color = this.ownColor();
    return color && textColorOn(color);
  });
  protected content!: WidgetContent;
  private size!: BodySize;
  body!: HTMLElement;

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      this.content.destroy();
      this.size.stop();
    });
  }

  /** Call it once, when the frame's elements exist. `injector` is what the widget may inject from. */
  start(injector: Injector, views: ViewContainerRef, wake: () => void): WidgetContent {
    const part = (name: string): HTMLElement =>
      this.element.querySelector(`.ftui-widget-${name}`) as HTMLElement;
    const body = (this.body = part('body'));
    this.size = new BodySize(body, injector.get(SizeObserver));
    this.link.size = this.size.value;
    const slots = new Slots(part('tools'), part('main'), () => this.size.invalidate());
    return (this.content = new WidgetContent({ link: this.link, body, slots, injector }, views, wake));
  }

  protected retry(): void {
    this.status()?.retry?.();
    this.element.focus({ preventScroll: true });
  }
}

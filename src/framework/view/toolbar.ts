import { NgComponentOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  ViewEncapsulation,
} from '@angular/core';
import { Texts } from '../i18n/texts';
import { ToolbarOptions } from '../model/view-config';
import { DashboardConfig } from '../state/dashboard-config';
import { DashboardState } from '../state/dashboard-state';
import { DashboardStore } from '../state/dashboard-store';
import { UserActions } from '../widget/user-actions';
import { Tabs } from './tabs';
import { Tools } from './tools';

@Component({
  selector: 'ftui-toolbar',
  imports: [Tabs, NgComponentOutlet],
  templateUrl: './toolbar.html',
  styleUrl: './toolbar.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Toolbar {
  protected readonly options = inject(DashboardConfig).options;
  protected readonly state = inject(DashboardState);
  protected readonly store = inject(DashboardStore);
  protected readonly actions = inject(UserActions);
  protected readonly tools = inject(Tools);
  protected readonly texts = inject(Texts);
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  /** In the mode `'always'` the controls are there while loading too, so that the toolbar keeps its size. */
  protected readonly editing = computed(() => this.state.editMode() === 'always' || this.state.editable());

  protected has(part: keyof ToolbarOptions): boolean {
    const { toolbar } = this.options();
    return typeof toolbar === 'boolean' || toolbar[part] !== false;
  }

  /** Edit, Save and Cancel each remove their own button, so focus goes on to the one that takes its place. */
  protected switchMode(command: 'edit' | 'save' | 'cancel'): void {
    this.store[command]();
    afterNextRender(() => this.element.querySelector<HTMLElement>('.ftui-mode')?.focus(), {
      injector: this.injector,
    });
  }
}

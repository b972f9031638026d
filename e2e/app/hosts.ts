// The kinds of place that an app may put a dashboard in.
import { Dialog } from '@angular/cdk/dialog';
import { afterNextRender, Component, ElementRef, inject, viewChild, ViewEncapsulation } from '@angular/core';
import {
  ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  DetachedRouteHandle,
  RouterOutlet,
} from '@angular/router';
import { FtuiDashboard, FtuiDragSource, FtuiView } from 'ngx-ftui';
import { scenario } from './scenario';

@Component({
  imports: [RouterOutlet, FtuiDragSource],
  encapsulation: ViewEncapsulation.ShadowDom,
  template: `
    <link rel="stylesheet" href="/bootstrap.css" />
    <span ftuiDragSource="probe">Inner source</span>
    <div style="height: 700px"><router-outlet /></div>
  `,
})
class InShadow {}

@Component({
  imports: [RouterOutlet],
  template: '<dialog #dialog style="width: 1100px; height: 700px; padding: 0"><router-outlet /></dialog>',
})
class InNativeDialog {
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');

  constructor() {
    afterNextRender(() => this.dialog().nativeElement.showModal());
  }
}

@Component({
  imports: [FtuiDashboard],
  template: `<div style="width: 1100px; height: 700px">
    <ftui-dashboard [view]="view" [options]="{ id: 'view' }" />
  </div>`,
})
class DialogContent {
  protected readonly view = scenario.view;
}

@Component({ selector: 'test-opener', template: '' })
class InCdkDialog {
  constructor() {
    inject(Dialog).open(DialogContent, { autoFocus: 'dialog', ariaLabel: 'Host' });
  }
}

export const HOSTS = { shadow: InShadow, dialog: InNativeDialog, cdk: InCdkDialog };

/** Keeps a view while another page shows. */
export class KeepViews extends BaseRouteReuseStrategy {
  private kept: DetachedRouteHandle | null = null;

  override shouldDetach = (route: ActivatedRouteSnapshot) => route.component === FtuiView;
  override shouldAttach = (route: ActivatedRouteSnapshot) => !!this.retrieve(route);
  override retrieve = (route: ActivatedRouteSnapshot) => (route.component === FtuiView ? this.kept : null);
  override store = (_: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null) =>
    void (this.kept = handle);
}

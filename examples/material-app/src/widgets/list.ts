import { CdkVirtualScrollViewport, ScrollingModule } from '@angular/cdk/scrolling';
import { DatePipe } from '@angular/common';
import { afterRenderEffect, Component, inject, viewChild } from '@angular/core';
import { MatListModule } from '@angular/material/list';
import { WidgetContext } from 'ngx-ftui';
import { Quakes } from '../quakes';

@Component({
  selector: 'app-list',
  imports: [DatePipe, MatListModule, ScrollingModule],
  template: `
    <cdk-virtual-scroll-viewport itemSize="40">
      <mat-action-list>
        <button *cdkVirtualFor="let quake of quakes.shown()" mat-list-item (click)="quakes.picked.set(quake)">
          {{ quake.properties.time | date: 'MMM d, HH:mm' : 'UTC' }} · {{ quake.properties.place }}
        </button>
      </mat-action-list>
    </cdk-virtual-scroll-viewport>
  `,
  styles: 'cdk-virtual-scroll-viewport { height: 100%; } mat-action-list { padding: 0; }',
})
export default class ListWidget {
  protected readonly quakes = inject(Quakes);
  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);

  constructor() {
    const { size } = inject(WidgetContext);
    // By itself the viewport follows only the window.
    afterRenderEffect(() => size().height && this.viewport().checkViewportSize());
  }
}

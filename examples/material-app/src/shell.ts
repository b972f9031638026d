import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatListModule } from '@angular/material/list';
import { MatSidenavModule } from '@angular/material/sidenav';
import { MatToolbar } from '@angular/material/toolbar';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-shell',
  imports: [
    MatButton,
    MatListModule,
    MatSidenavModule,
    MatToolbar,
    RouterLink,
    RouterLinkActive,
    RouterOutlet,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-toolbar>
      <button matButton (click)="pages.toggle()">Pages</button>
      <h1>Earthquakes of one week</h1>
    </mat-toolbar>
    <mat-sidenav-container>
      <mat-sidenav #pages mode="side">
        <mat-nav-list>
          <a
            mat-list-item
            routerLink="/quakes"
            routerLinkActive
            #quakes="routerLinkActive"
            [activated]="quakes.isActive"
            >Dashboard</a
          >
          <a
            mat-list-item
            routerLink="/about"
            routerLinkActive
            #about="routerLinkActive"
            [activated]="about.isActive"
            >About</a
          >
        </mat-nav-list>
      </mat-sidenav>
      <mat-sidenav-content><router-outlet /></mat-sidenav-content>
    </mat-sidenav-container>
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      height: 100dvh;
    }
    mat-toolbar {
      flex: none;
      gap: 0.5rem;
    }
    mat-sidenav-container {
      flex: 1;
    }
    mat-sidenav {
      width: 12rem;
    }
  `,
})
export class Shell {}

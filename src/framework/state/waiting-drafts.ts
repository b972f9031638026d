import { inject } from '@angular/core';
import { UnloadGuard, UnsavedWork } from '../storage/unload-guard';
import { ViewSession } from './session/view-session';

/** Keeps in memory the drafts that were open when the storage scope changed, until their owners are back. */
export class WaitingDrafts {
  private readonly unloadGuard = inject(UnloadGuard);
  /** The whole session is kept, so that the draft also gets what its widgets store as they are destroyed. */
  private readonly sessions = new Map<ViewSession, UnsavedWork>();

  keep(closed: ViewSession): void {
    const work: UnsavedWork = { isKeptNowhere: () => closed.dirty() };
    this.sessions.set(closed, work);
    this.unloadGuard.track(work, true);
  }

  /** Gives a session the draft that waits for its document, if there is one. */
  resumeIn(session: ViewSession): void {
    const waiting = [...this.sessions].find(([closed]) => closed.connection === session.connection);
    if (!waiting) return;
    const [closed, work] = waiting;
    this.sessions.delete(closed);
    this.unloadGuard.track(work, false);
    if (closed.dirty()) session.takeDraftFrom(closed);
  }
}

import { AT, PLACE, RESERVATION } from '../document/document';
import { Fields, isArranging } from '../document/edits';
import { Setup } from '../resolve/setup';
import { Snapshot, snapshotOf, widthsOf } from './snapshot';

/** Returns the snapshot as the main window shows it at a breakpoint, or with no name at full width. */
export function atBreakpoint(snapshot: Snapshot, name?: string): Snapshot {
  const { setup, edits } = snapshot;
  if (!setup.poppedOut && setup.breakpoint?.name === name) return snapshot;
  const breakpoint = widthsOf(setup).find((width) => width?.name === name);
  return snapshotOf({ ...setup, breakpoint, poppedOut: false }, edits);
}

/** Whether a field is about a place in the main window, at that breakpoint or with no name at full width. */
export function isPlaceField(field: string, breakpointName?: string): boolean {
  const [, arrangement, popOut] = field.split('@');
  return isArranging(field) && field !== RESERVATION && arrangement === breakpointName && !popOut;
}

/** Whether a field says where a widget is, in any arrangement. */
export function isPositionField(field: string): boolean {
  return [AT, PLACE].includes(field.split('@')[0]);
}

/** Whether a field gives a widget's width, or its height, in any arrangement. */
export function isSizeField(field: string, side: 'width' | 'height'): boolean {
  return [side, PLACE].includes(field.split('@')[0]);
}

/**
 * Returns the stamps of a widget's size edits at a breakpoint with several columns. A resize there can change the order of
 * the neighbours that it pushes, and those then get a position with the same stamp.
 */
export function resizeStampsOf(fields: Fields | undefined, breakpoint: Setup['breakpoint']): number[] {
  if (!breakpoint || breakpoint.columns === 1) return [];
  return ['width', 'height'].flatMap((side) => {
    const edit = fields?.get(`${side}@${breakpoint.name}`)?.user;
    return edit?.value === undefined ? [] : [edit.stamp];
  });
}

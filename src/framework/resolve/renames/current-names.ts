import { DeclaredView } from '../../config/check-view';
import { widgetPath } from '../setup';

/** Translates the names in saved edits to today's. A name that was never changed is returned as it is. */
export interface CurrentNames {
  readonly hasRenames: boolean;
  segment(savedSegment: string): string;
  key(currentSegment: string, savedKey: string): string;
}

/** Reads the view's `formerSegments` and `formerIds`. A former name that is in use again is ignored. */
export function currentNamesIn(view: DeclaredView): CurrentNames {
  const segments = new Map<string, string>();
  const keys = new Map<string, string>();
  for (const { segment, formerSegments = [], widgets } of view.values()) {
    for (const formerSegment of formerSegments) {
      if (!view.has(formerSegment)) segments.set(formerSegment, segment);
    }
    for (const [key, { formerIds }] of widgets) {
      if (!formerIds) continue;
      for (const formerKey of formerIds.map(String)) {
        if (!widgets.has(formerKey)) keys.set(widgetPath(segment, formerKey), key);
      }
    }
  }
  return {
    hasRenames: segments.size > 0 || keys.size > 0,
    segment: (savedSegment) => segments.get(savedSegment) ?? savedSegment,
    key: (currentSegment, savedKey) => keys.get(widgetPath(currentSegment, savedKey)) ?? savedKey,
  };
}

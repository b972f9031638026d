import type { CARD_LABELS } from './cards/card-labels';
import type { CHART_LABELS } from './charts/chart-labels';
import type { LABELS } from './config/labels';
import type { DATA_LABELS } from './data/data-labels';
import type { EDITING_LABELS } from './editing/editing-labels';
import type { AUTO_REFRESH_LABELS } from './features/auto-refresh/auto-refresh-labels';
import type { SHARED_CARD_LABELS } from './features/card-settings/shared-card-labels';
import type { KIOSK_LABELS } from './features/kiosk/kiosk-labels';
import type { PRINT_TOOLS_LABELS } from './features/printing/print-tools-labels';
import type { PRINTING_LABELS } from './features/printing/printing-labels';
import type { CHANGE_LABELS } from './features/publishing/change-labels';
import type { PUBLISHING_LABELS } from './features/publishing/publishing-labels';
import type { GESTURE_LABELS } from './grid/gestures/gesture-labels';
import type { MARK_LABELS } from './grid/marks/mark-labels';
import type { HTTP_LABELS } from './storage/http-labels';
import type { SAVE_STATUS_LABELS } from './view/toolbar/save-status-labels';
import type { REMOVE_LABELS } from './widget/remove-labels';

/**
 * The name of any label in the package. Each part keeps its English labels in a `*labels.ts` file beside its code. Like
 * index.ts, this file only lists the parts, so that the compiler can check names in code and in the `labels` option.
 */
export type Label =
  | keyof typeof LABELS
  | keyof typeof AUTO_REFRESH_LABELS
  | keyof typeof CARD_LABELS
  | keyof typeof CHANGE_LABELS
  | keyof typeof CHART_LABELS
  | keyof typeof DATA_LABELS
  | keyof typeof EDITING_LABELS
  | keyof typeof GESTURE_LABELS
  | keyof typeof HTTP_LABELS
  | keyof typeof KIOSK_LABELS
  | keyof typeof MARK_LABELS
  | keyof typeof PRINT_TOOLS_LABELS
  | keyof typeof PRINTING_LABELS
  | keyof typeof PUBLISHING_LABELS
  | keyof typeof REMOVE_LABELS
  | keyof typeof SAVE_STATUS_LABELS
  | keyof typeof SHARED_CARD_LABELS;

/** The labels of `RemoveActions`. */
export const REMOVE_LABELS = {
  hiddenNotice: '{{name}} was hidden.',
  removedNotice: '{{name}} was removed.',
  widgetsRemoved: 'Widgets removed: {{count}}',
  movedNotice: '{{name}} was moved to {{layout}}.',
};

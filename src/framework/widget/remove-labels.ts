/** The labels of `RemoveActions`. */
export const REMOVE_LABELS = {
  hiddenNotice: '{{name}} was hidden.',
  removedNotice: '{{name}} was removed.',
  movedNotice: '{{name}} was moved to {{layout}}.',
};

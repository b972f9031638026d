/** The labels of `SaveStatus`. Publishing also shows `saving`, so that one is in config/labels.ts. */
export const SAVE_STATUS_LABELS = {
  saved: 'Saved',
  offline: 'Offline',
  notSaved: 'Not saved',
  unsavedChanges: 'Unsaved changes',
};

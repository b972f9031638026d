/** The accessible names of the marks that `ChangeMarks` puts on widgets. */
export const MARK_LABELS = {
  changedByYou: 'Changed by you',
  addedByYou: 'Added by you',
};

import { Edit, Edits } from '../../document/edits';

/** The saved edits under today's names, in today's layouts and with today's params. The document itself keeps them unchanged. */
export interface RenamedEdits {
  readonly edits: Edits;
  /**
   * The extra edits to store along with `written`. Old tombstones are pruned when there are many, and an edit under
   * a former name would then apply again. So for each widget that gets a tombstone, this saves its edits under their
   * current names, and resets the edits under former names. It does the same for each relocated widget that is edited.
   */
  editsToPersist(written: readonly Edit[]): Edit[];
}

import { Setup } from '../../resolve/setup';

/** The part of a `Setup` that the app declares. */
export type DeclaredSetup = Pick<
  Setup,
  'view' | 'types' | 'columns' | 'compact' | 'defaults' | 'allow' | 'holds' | 'breakpoints'
>;

/** Changes that an extension puts between the declared view and the user's edits. Every method is reactive. */
export interface Layer {
  /** Returns the setup with the layer in it. */
  applyTo(declared: Setup): Setup;
  /** Returns `false` while the layer's content could not be loaded, so that layouts and widgets may be missing. */
  isLoaded(): boolean;
  /**
   * While this returns a text, the layer shows without the user's edits, and every command throws an error with that
   * text.
   */
  reasonToHideEdits(): string | undefined;
}

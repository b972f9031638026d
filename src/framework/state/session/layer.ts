import { Setup } from '../../resolve/setup';

/** The part of a `Setup` that the app declares. */
export type DeclaredSetup = Pick<
  Setup,
  'view' | 'types' | 'columns' | 'compact' | 'defaults' | 'allow' | 'holds'
>;

/** The declared setup after a layer has changed it. */
export interface LayeredSetup extends DeclaredSetup {
  /** The widgets that the layer has taken away, by `widgetPath`. The user may still have copies of them. */
  readonly removedWidgets?: Setup['runtimeWidgets'];
}

/** Changes that an extension puts between the declared view and the user's edits. Every method is reactive. */
export interface Layer {
  applyTo(declared: DeclaredSetup): LayeredSetup;
  /** Returns `false` while the layer's content could not be loaded, so that layouts and widgets may be missing. */
  isLoaded(): boolean;
  /**
   * While this returns a text, the layer shows without the user's edits, and every command throws an error with that
   * text.
   */
  reasonToHideEdits(): string | undefined;
}

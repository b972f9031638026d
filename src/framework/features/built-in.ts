import { Extension } from '../state/extension';
import { AutoRefresh } from './auto-refresh/auto-refresh';
import { Printing } from './printing/printing';

/** The extensions that need no provider, since a released option or store method leads to them. */
export const BUILT_IN_EXTENSIONS: readonly (() => Extension)[] = [
  () => new Printing(),
  () => new AutoRefresh(),
];

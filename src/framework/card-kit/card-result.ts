import { Note } from './rows/data-error';
import { FieldTypes } from './rows/field';
import { Row } from './rows/values';

/** The params of every card that reads rows. */
export interface RowParams {
  /** The types of those fields whose values leave the type open, by key. */
  readonly types?: FieldTypes;
}

/** What a card has computed from its rows. Each card adds its own members. */
export interface CardResult {
  /** If true, the frame shows its empty state. */
  readonly isEmpty: boolean;
  readonly notes?: readonly Note[];
  /** For the card's settings: the fields and options in effect, whether the params named them or the card picked them. */
  readonly facts?: Readonly<Record<string, unknown>>;
  /** For "Show data": the card's figures as rows, if they differ from the rows of the response. */
  readonly computedRows?: () => readonly Row[];
}

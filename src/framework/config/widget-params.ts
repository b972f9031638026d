/** The params of a widget that does not name a type for them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped params must be assignable to any field
export type WidgetParams = Record<string, any>;

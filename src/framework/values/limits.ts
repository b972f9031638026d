/** Past these, a view, a command or a saved entry is refused with a message. */
export const MAX_WIDGETS = 50_000;
export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 200;
/** How deeply a stored value may nest. */
export const MAX_DEPTH = 50;
/** For an imported file. */
export const MAX_FILE_BYTES = 20_000_000;
export const MAX_LAYOUTS = 1000;
/** How many groups a widget may be inside. */
export const MAX_NESTING = 10;

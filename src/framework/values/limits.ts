// A view, a command, a saved entry or an imported file that exceeds one of these limits is refused with a message.

/** How many widgets one layout may have, at all depths together. */
export const MAX_WIDGETS = 50_000;
export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 200;
/** How deeply a stored value may nest. */
export const MAX_DEPTH = 50;
/** How large an imported file may be. */
export const MAX_FILE_BYTES = 20_000_000;
/** How many layouts an imported file may have. */
export const MAX_LAYOUTS = 1000;
/** How many groups a widget may be inside. */
export const MAX_NESTING = 10;

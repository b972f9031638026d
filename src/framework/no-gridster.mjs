// What `#gridster` resolves to outside the browser, since angular-gridster2 reads `window` as it is imported.
export const Gridster = undefined;

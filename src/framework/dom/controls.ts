/** Selects the elements that handle presses or keys themselves. A press on such an element starts no drag. */
export const CONTROL_SELECTOR =
  'a, button:not(.ftui-grip), input, select, textarea, label, summary, [contenteditable], [tabindex]:not(.ftui-grip), [draggable=true], [role=button]:not(.ftui-grip), [role=slider], .dropdown-menu, .modal';

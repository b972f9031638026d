/** What has a use of its own for a press or a key. */
export const CONTROLS =
  'a, button:not(.ftui-grip), input, select, textarea, label, summary, [contenteditable], [tabindex]:not(.ftui-grip), [draggable=true], [role=button]:not(.ftui-grip), [role=slider], .dropdown-menu, .modal';

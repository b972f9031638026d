/** The labels for moving and resizing by keys, and for the selection. They load with the gestures. */
export const GESTURE_LABELS = {
  pickedUp:
    '{{name}} picked up. Arrow keys move it, Shift with an arrow resizes it, Enter drops it, Escape cancels.',
  position: 'Column {{x}}, row {{y}}, {{width}} wide, {{height}} high.',
  blocked: 'It cannot go further.',
  dropped: '{{name}} dropped.',
  moveCancelled: '{{name}} is back where it was.',
  moveLeft: 'Move left',
  moveRight: 'Move right',
  moveUp: 'Move up',
  moveDown: 'Move down',
  narrower: 'Narrower',
  wider: 'Wider',
  shorter: 'Shorter',
  taller: 'Taller',
  clearSelection: 'Clear selection',
};

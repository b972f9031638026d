export const KIOSK_LABELS = {
  kiosk: 'Wall display',
  paused: 'Paused',
  leaveKiosk: 'Exit (Esc)',
};

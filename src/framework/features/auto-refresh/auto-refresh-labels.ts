export const AUTO_REFRESH_LABELS = {
  autoRefresh: 'Refresh the data every',
  off: 'Off',
};

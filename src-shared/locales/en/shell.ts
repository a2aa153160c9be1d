export const common = {
  yes: 'yes',
  no: 'no',
  close: 'Close',
  cancel: 'Cancel',
  save: 'Save',
  replace: 'Replace',
  delete: 'Delete',
  deleteNamed: 'Delete “{name}”?',
  deleteLabel: 'Delete {name}',
  undo: 'Undo',
  dismiss: 'Dismiss',
  tryAgain: 'Try again',
  more: 'More',
  andMore: 'And {count} more.',
  savedAs: 'Saved as “{name}”.',
  inStockEntry: 'Stock entry {entry}: {cause}',
  onLine: 'Line {line}: {cause}',
  noLimit: 'No limit',
  untitled: 'Untitled',
  lines: '{count} line | {count} lines',
  pieces: '{count} piece | {count} pieces',
  levels: '{count} level | {count} levels',
  patterns: '{count} pattern | {count} patterns',
};

export const unit = {
  mm: 'Millimetres',
  cm: 'Centimetres',
  m: 'Metres',
  in: 'Inches',
  yd: 'Yards',
};

export const shell = {
  navigation: 'Views',
  order: 'Order',
  plan: 'Plan',
  cutting: 'Cutting',
  history: 'History',
  rack: 'Rack',
  settings: 'Settings',
  about: 'About',
  notices: 'Notices',
};

export const storage = {
  damaged: 'The file of saved jobs was damaged. It was set aside as “{name}”, and the history starts empty.',
  newestBackup: 'The newest good backup is of {date}.',
  restoreIt: 'Restore it',
  notSaving: 'The order is not being saved.',
  savedAsCopy: 'The job had been changed or deleted elsewhere, so this one was saved as a new job.',
  bothKept: 'This order was also changed in another window. Both versions are kept, each as an open order.',
};

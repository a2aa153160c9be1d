export const settings = {
  language: 'Language',
  languageName: 'English',
  system: 'As on this computer',
  theme: 'Appearance',
  light: 'Light',
  dark: 'Dark',
  totalUnit: 'Roll lengths in',
  paper: 'Paper',
  A4: 'A4',
  Letter: 'Letter',
  timeLimit: 'Search for at most',
  timeLimitHint: 'The best plan so far is then kept.',
  goodEnoughPercent: 'Stop when the most left to save is',
  goodEnoughPercentHint: 'After 2 seconds. 0 waits for the shortest.',
  range: 'Type a number from {least} to {most}.',
};

export const backups = {
  title: 'Backups',
  text: 'Rollcut keeps backups on this computer by itself. Save one to another disk now and then.',
  backUp: 'Back up…',
  fromFile: 'Restore from a file…',
  restore: 'Restore',
  confirm: 'Restore this backup?',
  confirmText: '“{name}” replaces all jobs, saved rolls and settings. What is here now is backed up first.',
  restored: 'The backup was restored.',
  automaticReason: 'Automatic',
  migrationReason: 'Before an update',
  restoreReason: 'Before a restore',
};

export const about = {
  title: 'About Rollcut',
  purpose: 'The shortest cutting plans for paper and textile rolls.',
  licence: 'Free software under the GNU General Public License, version 3, with no warranty.',
  licences: 'Licences',
};

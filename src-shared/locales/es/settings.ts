import type * as english from '../en/settings.ts';

export const settings: typeof english.settings = {
  language: 'Idioma',
  languageName: 'Español',
  system: 'Como en este equipo',
  theme: 'Apariencia',
  light: 'Clara',
  dark: 'Oscura',
  totalUnit: 'Largos de rollo en',
  paper: 'Papel',
  A4: 'A4',
  Letter: 'Carta',
  timeLimit: 'Buscar como máximo',
  timeLimitHint: 'Después queda el mejor plan hallado.',
  goodEnoughPercent: 'Detener si solo queda por ahorrar',
  goodEnoughPercentHint: 'Tras 2 segundos. Con 0 espera al más corto.',
  range: 'Escriba un número de {least} a {most}.',
};

export const backups: typeof english.backups = {
  title: 'Copias de seguridad',
  text: 'Rollcut hace copias de seguridad en este equipo por sí solo. De vez en cuando, guarde una en otro disco.',
  backUp: 'Hacer una copia…',
  fromFile: 'Restaurar de un archivo…',
  restore: 'Restaurar',
  confirm: '¿Restaurar esta copia?',
  confirmText:
    '“{name}” reemplaza todos los trabajos, rollos guardados y ajustes. Antes se hace una copia de lo que hay ahora.',
  restored: 'Se restauró la copia de seguridad.',
  automaticReason: 'Automática',
  migrationReason: 'Antes de actualizar',
  restoreReason: 'Antes de restaurar',
};

export const about: typeof english.about = {
  title: 'Acerca de Rollcut',
  purpose: 'Los planes de corte más cortos para rollos de papel y de tela.',
  licence: 'Software libre bajo la Licencia Pública General de GNU, versión 3, sin garantía.',
  licences: 'Licencias',
};

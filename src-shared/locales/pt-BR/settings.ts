import type * as english from '../en/settings.ts';

export const settings: typeof english.settings = {
  language: 'Idioma',
  languageName: 'Português (Brasil)',
  system: 'Como neste computador',
  theme: 'Aparência',
  light: 'Clara',
  dark: 'Escura',
  totalUnit: 'Comprimentos de bobina em',
  paper: 'Papel',
  A4: 'A4',
  Letter: 'Carta',
  timeLimit: 'Buscar por no máximo',
  timeLimitHint: 'Depois disso, fica o melhor plano encontrado.',
  goodEnoughPercent: 'Parar quando só der para economizar',
  goodEnoughPercentHint: 'Após 2 segundos. 0 espera o mais curto.',
  range: 'Digite um número de {least} a {most}.',
};

export const backups: typeof english.backups = {
  title: 'Backups',
  text: 'O Rollcut faz backups sozinho neste computador. De vez em quando, salve um em outro disco.',
  backUp: 'Fazer backup…',
  fromFile: 'Restaurar de um arquivo…',
  restore: 'Restaurar',
  confirm: 'Restaurar este backup?',
  confirmText:
    '“{name}” substitui todos os trabalhos, bobinas salvas e ajustes. Antes, é feito um backup do que há agora.',
  restored: 'O backup foi restaurado.',
  automaticReason: 'Automático',
  migrationReason: 'Antes de uma atualização',
  restoreReason: 'Antes de uma restauração',
};

export const about: typeof english.about = {
  title: 'Sobre o Rollcut',
  purpose: 'Os planos de corte mais curtos para bobinas de papel e tecido.',
  licence: 'Software livre sob a Licença Pública Geral GNU, versão 3, sem garantia.',
  licences: 'Licenças',
};

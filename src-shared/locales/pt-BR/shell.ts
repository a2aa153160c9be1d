import type * as english from '../en/shell.ts';

export const common: typeof english.common = {
  yes: 'sim',
  no: 'não',
  close: 'Fechar',
  cancel: 'Cancelar',
  save: 'Salvar',
  replace: 'Substituir',
  delete: 'Excluir',
  deleteNamed: 'Excluir “{name}”?',
  deleteLabel: 'Excluir {name}',
  undo: 'Desfazer',
  dismiss: 'Dispensar',
  tryAgain: 'Tentar de novo',
  more: 'Mais',
  andMore: 'E mais {count}.',
  savedAs: 'Salvo como “{name}”.',
  inStockEntry: 'Item {entry} do estoque: {cause}',
  onLine: 'Linha {line}: {cause}',
  noLimit: 'Sem limite',
  untitled: 'Sem nome',
  lines: '{count} linha | {count} linhas',
  pieces: '{count} peça | {count} peças',
  levels: '{count} faixa | {count} faixas',
  patterns: '{count} padrão | {count} padrões',
};

export const unit: typeof english.unit = {
  mm: 'Milímetros',
  cm: 'Centímetros',
  m: 'Metros',
  in: 'Polegadas',
  yd: 'Jardas',
};

export const shell: typeof english.shell = {
  navigation: 'Telas',
  order: 'Pedido',
  plan: 'Plano',
  cutting: 'Corte',
  history: 'Histórico',
  rack: 'Estoque',
  settings: 'Ajustes',
  about: 'Sobre',
  notices: 'Avisos',
};

export const storage: typeof english.storage = {
  damaged:
    'O arquivo dos trabalhos salvos estava danificado. Ele foi guardado como “{name}”, e o histórico começa vazio.',
  newestBackup: 'O backup bom mais recente é de {date}.',
  restoreIt: 'Restaurá-lo',
  notSaving: 'O pedido não está sendo salvo.',
  savedAsCopy: 'O trabalho foi alterado ou excluído em outro lugar, por isso este foi salvo como um novo.',
  bothKept:
    'Este pedido também foi alterado em outra janela. As duas versões foram mantidas, cada uma como um pedido aberto.',
};
